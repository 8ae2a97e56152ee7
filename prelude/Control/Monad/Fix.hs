-- Recursion through the result of an action.
module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Function (fix)
import Data.Functor.Identity
import Data.Maybe (fromJust)
import Lazystep.IO (newIORef, readIORef, unsafePerformIO, writeIORef)

-- Monads where an action can be given its own result.
class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Identity where
  mfix f = Identity (fix (runIdentity . f))

instance MonadFix Maybe where
  mfix f = fix (f . fromJust)

instance MonadFix (Either e) where
  mfix f = fix (f . either (const (errorWithoutStackTrace "mfix Either: Left")) id)

instance MonadFix ((->) r) where
  mfix f r = fix (`f` r)

instance MonadFix [] where
  mfix f = case fix (f . head) of
    [] -> []
    x:_ -> x : mfix (tail . f)

instance MonadFix IO where
  mfix f = do
    cell <- newIORef (error "cyclic evaluation in fixIO")
    x <- f (unsafePerformIO (readIORef cell))
    writeIORef cell x
    return x
