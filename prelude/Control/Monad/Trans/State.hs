{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- Computations with a state that they can read and replace.
module Control.Monad.Trans.State where

import Control.Monad.Cont.Class
import Control.Monad.Error.Class
import Control.Monad.Fix
import Control.Monad.Reader.Class
import Control.Monad.State.Class (MonadState)
import qualified Control.Monad.State.Class
import Control.Monad.Writer.Class
import Control.Monad.Trans
import Data.Functor.Identity
import Lazystep.Alternative

-- A function from a state to an action that gives a result and a new state.
newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap f m = StateT (\s -> fmap (\ ~(x, s') -> (f x, s')) (runStateT m s))

instance Monad m => Applicative (StateT s m) where
  pure x = StateT (\s -> return (x, s))
  mf <*> mx = do { f <- mf; x <- mx; return (f x) }
  liftA2 f mx my = do { x <- mx; y <- my; return (f x y) }
  m *> n = m >> n

instance Monad m => Monad (StateT s m) where
  m >>= f = StateT (\s -> runStateT m s >>= \ ~(x, s') -> runStateT (f x) s')
  m >> n = StateT (\s -> runStateT m s >>= \ ~(_, s') -> runStateT n s')
  return x = StateT (\s -> return (x, s))

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (\_ -> fail message)

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  m <|> n = StateT (\s -> mplus (runStateT m s) (runStateT n s))

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFix m => MonadFix (StateT s m) where
  mfix f = StateT (\s -> mfix (\outcome -> runStateT (f (fst outcome)) s))

instance MonadTrans (StateT s) where
  lift m = StateT (\s -> do { x <- m; return (x, s) })

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)

instance Monad m => MonadState s (StateT s m) where
  get = StateT (\s -> return (s, s))
  put s = StateT (\_ -> return ((), s))
  state f = StateT (\s -> return (f s))

instance MonadReader r m => MonadReader r (StateT s m) where
  ask = lift ask
  local f m = mapStateT (local f) m

instance MonadWriter w m => MonadWriter w (StateT s m) where
  tell w = lift (tell w)
  listen m = mapStateT (fmap (\ ~((x, s), w) -> ((x, w), s)) . listen) m
  pass m = mapStateT (pass . fmap (\ ~((x, f), s) -> ((x, s), f))) m

instance MonadError e m => MonadError e (StateT s m) where
  throwError e = lift (throwError e)
  catchError m handler = StateT (\s -> catchError (runStateT m s) (\e -> runStateT (handler e) s))

instance MonadCont m => MonadCont (StateT s m) where
  callCC f = StateT (\s -> callCC (\exit -> runStateT (f (\x -> StateT (\s' -> exit (x, s')))) s))

-- The computation of a function from a state to a result and a new state.
state :: Monad m => (s -> (a, s)) -> StateT s m a
state f = StateT (\s -> return (f s))

-- Gives the state.
get :: Monad m => StateT s m s
get = StateT (\s -> return (s, s))

-- Gives a function of the state.
gets :: Monad m => (s -> a) -> StateT s m a
gets f = StateT (\s -> return (f s, s))

-- Replaces the state.
put :: Monad m => s -> StateT s m ()
put s = StateT (\_ -> return ((), s))

-- Applies a function to the state.
modify :: Monad m => (s -> s) -> StateT s m ()
modify f = StateT (\s -> return ((), f s))

-- modify, evaluating the new state.
modify' :: Monad m => (s -> s) -> StateT s m ()
modify' f = do { s <- get; put $! f s }

-- The result and the final state.
runState :: State s a -> s -> (a, s)
runState m s = runIdentity (runStateT m s)

-- The result.
evalState :: State s a -> s -> a
evalState m s = fst (runState m s)

-- The final state.
execState :: State s a -> s -> s
execState m s = snd (runState m s)

-- An action that gives the result.
evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT m s = do { ~(x, _) <- runStateT m s; return x }

-- An action that gives the final state.
execStateT :: Monad m => StateT s m a -> s -> m s
execStateT m s = do { ~(_, s') <- runStateT m s; return s' }

-- Changes the result and the final state.
mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f m = mapStateT (fmap f) m

-- Changes the inner action.
mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f m = StateT (f . runStateT m)

-- Changes the state first.
withState :: (s -> s) -> State s a -> State s a
withState f m = withStateT f m

-- Changes the state first.
withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f m = StateT (runStateT m . f)
