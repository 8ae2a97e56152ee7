{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
-- Monads with a log, however deep in a stack of transformers it lies.
module Control.Monad.Writer.Class where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT, mapExceptT)
import Control.Monad.Trans.Maybe (MaybeT, mapMaybeT)
import Control.Monad.Trans.Reader (ReaderT, mapReaderT)

-- Monads with a log of type w. Define listen, pass, and tell or writer.
class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer ~(x, w) = tell w >> return x
  tell w = writer ((), w)

-- listen, with a function applied to the log.
listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = do { ~(x, w) <- listen m; return (x, f w) }

-- Changes what a computation logs.
censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (do { x <- m; return (x, f) })

instance Monoid w => MonadWriter w ((,) w) where
  tell w = (w, ())
  listen ~(w, x) = (w, (x, w))
  pass ~(w, (x, f)) = (f w, x)

instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  tell w = lift (tell w)
  listen m = mapReaderT listen m
  pass m = mapReaderT pass m

instance MonadWriter w m => MonadWriter w (ExceptT e m) where
  tell w = lift (tell w)
  listen m = mapExceptT (fmap (\(outcome, w) -> fmap (\x -> (x, w)) outcome) . listen) m
  pass m = mapExceptT (pass . fmap (\outcome -> (fmap fst outcome, either (const id) snd outcome))) m

instance MonadWriter w m => MonadWriter w (MaybeT m) where
  tell w = lift (tell w)
  listen m = mapMaybeT (fmap (\(outcome, w) -> fmap (\x -> (x, w)) outcome) . listen) m
  pass m = mapMaybeT (pass . fmap (\outcome -> (fmap fst outcome, maybe id snd outcome))) m
