-- Monads whose structures can be zipped.
module Control.Monad.Zip (MonadZip (..)) where

-- Define mzip or mzipWith.
class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip m n = mzipWith (,) m n
  mzipWith f m n = fmap (uncurry f) (mzip m n)
  munzip m = (fmap fst m, fmap snd m)

instance MonadZip [] where
  mzipWith f xs ys = zipWith f xs ys

instance MonadZip Maybe where
  mzipWith f m n = f <$> m <*> n
