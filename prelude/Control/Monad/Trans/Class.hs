-- Monad transformers.
module Control.Monad.Trans.Class (MonadTrans (..)) where

-- Types that add an effect to any monad.
class MonadTrans t where
  lift :: Monad m => m a -> t m a
