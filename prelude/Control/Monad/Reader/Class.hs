{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
-- Monads with an environment, however deep in a stack of transformers it lies.
module Control.Monad.Reader.Class where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT (..))
import Control.Monad.Trans.Except (ExceptT, mapExceptT)
import Control.Monad.Trans.Maybe (MaybeT, mapMaybeT)
import Control.Monad.Trans.Reader (ReaderT (..))

-- Monads with an environment of type r. Define local, and ask or reader.
class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader f = do { r <- ask; return (f r) }

-- Gives a function of the environment.
asks :: MonadReader r m => (r -> a) -> m a
asks f = reader f

instance MonadReader r ((->) r) where
  ask = id
  local f g = g . f

instance Monad m => MonadReader r (ReaderT r m) where
  ask = ReaderT return
  local f m = ReaderT (\r -> runReaderT m (f r))
  reader f = ReaderT (\r -> return (f r))

instance MonadReader r m => MonadReader r (ExceptT e m) where
  ask = lift ask
  local f m = mapExceptT (local f) m

instance MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  local f m = mapMaybeT (local f) m

instance MonadReader r m => MonadReader r (ContT k m) where
  ask = lift ask
  local f m = ContT (\k -> ask >>= \r -> local f (runContT m (local (const r) . k)))
