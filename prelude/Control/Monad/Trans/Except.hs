-- Computations that can stop with an error value.
module Control.Monad.Trans.Except where

import Control.Monad.Trans
import Data.Functor.Identity
import Lazystep.Alternative
import Lazystep.Base (showsApplied)

-- An action that gives an error or a result.
newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

instance Eq (m (Either e a)) => Eq (ExceptT e m a) where
  ExceptT m == ExceptT n = m == n

instance Show (m (Either e a)) => Show (ExceptT e m a) where
  showsPrec d (ExceptT m) rest = showsApplied d "ExceptT" m rest

instance Functor m => Functor (ExceptT e m) where
  fmap f m = ExceptT (fmap (fmap f) (runExceptT m))

instance Foldable m => Foldable (ExceptT e m) where
  foldMap f m = foldMap (foldMap f) (runExceptT m)

instance Traversable m => Traversable (ExceptT e m) where
  traverse f m = fmap ExceptT (traverse (traverse f) (runExceptT m))

instance Monad m => Applicative (ExceptT e m) where
  pure x = ExceptT (return (Right x))
  mf <*> mx = do { f <- mf; x <- mx; return (f x) }
  liftA2 f mx my = do { x <- mx; y <- my; return (f x y) }
  m *> n = m >>= \_ -> n

instance Monad m => Monad (ExceptT e m) where
  m >>= f = ExceptT (runExceptT m >>= either (return . Left) (runExceptT . f))

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> n = catchE m (\e -> withExceptT (e <>) n)

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadTrans (ExceptT e) where
  lift m = ExceptT (fmap Right m)

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)

-- An action that gives the error or the result.
runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

-- The error or the result.
runExcept :: Except e a -> Either e a
runExcept m = runIdentity (runExceptT m)

-- The computation of an error or a result.
except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

-- Stops with an error.
throwE :: Monad m => e -> ExceptT e m a
throwE e = ExceptT (return (Left e))

-- Runs a handler if a computation stops with an error.
catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE m handler = ExceptT (runExceptT m >>= either (runExceptT . handler) (return . Right))

-- Changes the outcome.
mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept f m = mapExceptT (fmap f) m

-- Changes the inner action.
mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f m = ExceptT (f (runExceptT m))

-- Changes the error.
withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept f m = withExceptT f m

-- Changes the error.
withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT f m = mapExceptT (fmap (either (Left . f) Right)) m
