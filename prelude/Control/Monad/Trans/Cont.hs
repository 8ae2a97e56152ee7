-- Computations that are told what is to be done with their result.
module Control.Monad.Trans.Cont where

import Control.Monad.Trans
import Data.Functor.Identity

-- A function from a continuation to the final action.
newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f m = ContT (\k -> runContT m (k . f))

instance Applicative (ContT r m) where
  pure x = ContT (\k -> k x)
  mf <*> mx = ContT (\k -> runContT mf (\f -> runContT mx (k . f)))

instance Monad (ContT r m) where
  m >>= f = ContT (\k -> runContT m (\x -> runContT (f x) k))

instance MonadFail m => MonadFail (ContT r m) where
  fail message = ContT (\_ -> fail message)

instance MonadTrans (ContT r) where
  lift m = ContT (\k -> m >>= k)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO action = lift (liftIO action)

-- The computation of a function of its continuation.
cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\k -> Identity (f (runIdentity . k)))

-- The final result, given the last continuation.
runCont :: Cont r a -> (a -> r) -> r
runCont m k = runIdentity (runContT m (Identity . k))

-- The result, with nothing done to it.
evalCont :: Cont r r -> r
evalCont m = runCont m id

-- An action that gives the result.
evalContT :: Monad m => ContT r m r -> m r
evalContT m = runContT m return

-- Gives a computation a function that leaves it at once with a result.
callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC f = ContT (\k -> runContT (f (\x -> ContT (\_ -> k x))) k)

-- Changes the final result.
mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont f m = mapContT (fmap f) m

-- Changes the final action.
mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f m = ContT (f . runContT m)

-- Changes the continuation.
withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f m = cont (runCont m . f)

-- Changes the continuation.
withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f m = ContT (runContT m . f)

-- Marks how far a shift inside can reach.
reset :: Cont r r -> Cont r' r
reset m = resetT m

-- Marks how far a shiftT inside can reach.
resetT :: Monad m => ContT r m r -> ContT r' m r
resetT m = lift (evalContT m)

-- Gives a function the continuation as far as the nearest reset.
shift :: ((a -> r) -> Cont r r) -> Cont r a
shift f = cont (evalCont . f)

-- Gives a function the continuation as far as the nearest resetT.
shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT f = ContT (evalContT . f)
