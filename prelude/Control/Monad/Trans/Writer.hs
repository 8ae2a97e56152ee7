{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- Computations that add to a log.
module Control.Monad.Trans.Writer where

import Control.Monad.Cont.Class
import Control.Monad.Error.Class
import Control.Monad.Fix
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Writer.Class (MonadWriter)
import qualified Control.Monad.Writer.Class
import Control.Monad.Trans
import Data.Functor.Identity
import Lazystep.Alternative
import Lazystep.Base (liftA2, showsApplied)

-- An action that gives a result and a log.
newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance Eq (m (a, w)) => Eq (WriterT w m a) where
  WriterT m == WriterT n = m == n

instance Show (m (a, w)) => Show (WriterT w m a) where
  showsPrec d (WriterT m) rest = showsApplied d "WriterT" m rest

instance Functor m => Functor (WriterT w m) where
  fmap f m = WriterT (fmap (\ ~(x, w) -> (f x, w)) (runWriterT m))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  mf <*> mx = WriterT (liftA2 (\ ~(f, v) ~(x, w) -> (f x, v `mappend` w)) (runWriterT mf) (runWriterT mx))

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= f = WriterT (do { ~(x, v) <- runWriterT m; ~(y, w) <- runWriterT (f x); return (y, v `mappend` w) })

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  m <|> n = WriterT (runWriterT m <|> runWriterT n)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (\outcome -> runWriterT (f (fst outcome))))

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (do { x <- m; return (x, mempty) })

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

instance (Monoid w, MonadState s m) => MonadState s (WriterT w m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)

instance (Monoid w, MonadReader r m) => MonadReader r (WriterT w m) where
  ask = lift ask
  local f m = mapWriterT (local f) m

instance (Monoid w, Monad m) => MonadWriter w (WriterT w m) where
  writer pair = WriterT (return pair)
  tell w = WriterT (return ((), w))
  listen m = listens id m
  pass m = mapWriterT (fmap (\ ~((x, f), w) -> (x, f w))) m

instance (Monoid w, MonadError e m) => MonadError e (WriterT w m) where
  throwError e = lift (throwError e)
  catchError m handler = WriterT (catchError (runWriterT m) (runWriterT . handler))

instance (Monoid w, MonadCont m) => MonadCont (WriterT w m) where
  callCC f = WriterT (callCC (\exit -> runWriterT (f (\x -> WriterT (exit (x, mempty))))))

-- The computation of a result and a log.
writer :: Monad m => (a, w) -> WriterT w m a
writer pair = WriterT (return pair)

-- Adds to the log.
tell :: Monad m => w -> WriterT w m ()
tell w = WriterT (return ((), w))

-- Gives what a computation logs along with its result.
listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen m = listens id m

-- listen, with a function applied to the log.
listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f m = mapWriterT (fmap (\ ~(x, w) -> ((x, f w), w))) m

-- Changes what a computation logs by the function that it gives.
pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass m = mapWriterT (fmap (\ ~((x, f), w) -> (x, f w))) m

-- Changes what a computation logs.
censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f m = mapWriterT (fmap (\ ~(x, w) -> (x, f w))) m

-- The result and the log.
runWriter :: Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

-- The log.
execWriter :: Writer w a -> w
execWriter m = snd (runWriter m)

-- An action that gives the log.
execWriterT :: Monad m => WriterT w m a -> m w
execWriterT m = do { ~(_, w) <- runWriterT m; return w }

-- Changes the result and the log.
mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f m = mapWriterT (fmap f) m

-- Changes the inner action.
mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f m = WriterT (f (runWriterT m))
