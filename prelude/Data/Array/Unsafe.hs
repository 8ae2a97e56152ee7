-- Freezing and thawing arrays without the promise of a copy. They are copied here all the same.
module Data.Array.Unsafe (unsafeFreeze, unsafeThaw) where

import Data.Array.IArray (IArray)
import Data.Array.MArray

-- The same as freeze.
unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
unsafeFreeze a = freeze a

-- The same as thaw.
unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
unsafeThaw a = thaw a
