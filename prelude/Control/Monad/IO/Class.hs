-- Monads that can perform input and output.
module Control.Monad.IO.Class (MonadIO (..)) where

-- Monads with IO at the bottom.
class Monad m => MonadIO m where
  liftIO :: IO a -> m a

instance MonadIO IO where
  liftIO action = action
