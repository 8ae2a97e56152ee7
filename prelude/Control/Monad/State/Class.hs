{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
-- Monads with a state, however deep in a stack of transformers it lies.
module Control.Monad.State.Class where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT)
import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Trans.Reader (ReaderT)

-- Monads with a state of type s. Define get and put, or state.
class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  get = state (\s -> (s, s))
  put s = state (\_ -> ((), s))
  state f = do { s <- get; let { (x, s') = f s }; put s'; return x }

-- Gives a function of the state.
gets :: MonadState s m => (s -> a) -> m a
gets f = do { s <- get; return (f s) }

-- Applies a function to the state.
modify :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))

-- modify, evaluating the new state.
modify' :: MonadState s m => (s -> s) -> m ()
modify' f = do { s <- get; put $! f s }

instance MonadState s m => MonadState s (ReaderT r m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)

instance MonadState s m => MonadState s (ExceptT e m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)

instance MonadState s m => MonadState s (MaybeT m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)

instance MonadState s m => MonadState s (ContT k m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)
