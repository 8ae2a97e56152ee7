-- Computations that can stop with no result.
module Control.Monad.Trans.Maybe where

import Control.Monad.Trans
import Control.Monad.Trans.Except
import Lazystep.Alternative
import Lazystep.Base (showsApplied)

-- An action that may give a result.
newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

instance Eq (m (Maybe a)) => Eq (MaybeT m a) where
  MaybeT m == MaybeT n = m == n

instance Show (m (Maybe a)) => Show (MaybeT m a) where
  showsPrec d (MaybeT m) rest = showsApplied d "MaybeT" m rest

instance Functor m => Functor (MaybeT m) where
  fmap f m = MaybeT (fmap (fmap f) (runMaybeT m))

instance Foldable m => Foldable (MaybeT m) where
  foldMap f m = foldMap (foldMap f) (runMaybeT m)

instance Traversable m => Traversable (MaybeT m) where
  traverse f m = fmap MaybeT (traverse (traverse f) (runMaybeT m))

instance Monad m => Applicative (MaybeT m) where
  pure x = MaybeT (return (Just x))
  mf <*> mx = do { f <- mf; x <- mx; return (f x) }
  liftA2 f mx my = do { x <- mx; y <- my; return (f x y) }
  m *> n = m >>= \_ -> n

instance Monad m => Monad (MaybeT m) where
  m >>= f = MaybeT (runMaybeT m >>= maybe (return Nothing) (runMaybeT . f))

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  m <|> n = MaybeT (runMaybeT m >>= maybe (runMaybeT n) (return . Just))

instance Monad m => MonadPlus (MaybeT m)

instance MonadTrans MaybeT where
  lift m = MaybeT (fmap Just m)

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

-- Changes the inner action.
mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f m = MaybeT (f (runMaybeT m))

-- Stops with an error instead of no result.
maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e m = ExceptT (fmap (maybe (Left e) Right) (runMaybeT m))

-- Stops with no result instead of an error.
exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT m = MaybeT (fmap (either (const Nothing) Just) (runExceptT m))
