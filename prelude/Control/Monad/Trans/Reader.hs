-- Computations with an environment that they can read.
module Control.Monad.Trans.Reader where

import Control.Monad.Trans
import Data.Functor.Identity
import Lazystep.Alternative

-- A function from an environment to an action.
newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f m = ReaderT (\r -> fmap f (runReaderT m r))

instance Applicative m => Applicative (ReaderT r m) where
  pure x = ReaderT (\_ -> pure x)
  mf <*> mx = ReaderT (\r -> runReaderT mf r <*> runReaderT mx r)
  m *> n = ReaderT (\r -> runReaderT m r *> runReaderT n r)

instance Monad m => Monad (ReaderT r m) where
  m >>= f = ReaderT (\r -> runReaderT m r >>= \x -> runReaderT (f x) r)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = lift (fail message)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  m <|> n = ReaderT (\r -> runReaderT m r <|> runReaderT n r)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadTrans (ReaderT r) where
  lift m = ReaderT (\_ -> m)

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = lift (liftIO action)

-- The computation of a function of the environment.
reader :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (\r -> return (f r))

-- Gives the environment.
ask :: Monad m => ReaderT r m r
ask = ReaderT return

-- Gives a function of the environment.
asks :: Monad m => (r -> a) -> ReaderT r m a
asks f = reader f

-- Runs a computation in a changed environment.
local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local f m = ReaderT (\r -> runReaderT m (f r))

-- The result in an environment.
runReader :: Reader r a -> r -> a
runReader m r = runIdentity (runReaderT m r)

-- Changes the result.
mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader f m = fmap f m

-- Changes the inner action.
mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f m = ReaderT (f . runReaderT m)

-- local, where the environment may change its type.
withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader f m = withReaderT f m

-- local, where the environment may change its type.
withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT f m = ReaderT (runReaderT m . f)
