-- Freezing and thawing arrays without the promise of a copy. They are copied here all the same.
module Data.Array.Unsafe (unsafeFreeze, unsafeThaw) where

import Data.Array
import Data.Array.MArray

-- The same as freeze.
unsafeFreeze :: (Ix i, MArray array a m) => array i a -> m (Array i a)
unsafeFreeze a = freeze a

-- The same as thaw.
unsafeThaw :: (Ix i, MArray array a m) => Array i a -> m (array i a)
unsafeThaw a = thaw a
