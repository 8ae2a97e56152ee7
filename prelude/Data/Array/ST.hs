-- Mutable arrays in ST.
module Data.Array.ST (STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray) where

import Control.Monad.ST
import Data.Array (Array)
import Data.Array.MArray
import Lazystep.IArray (UArray)
import Lazystep.MutableArray (STArray, STUArray, freezeUnboxed)

-- The final contents of the array that a computation gives.
runSTArray :: Ix i => ST s (STArray s i e) -> Array i e
runSTArray m = runST (m >>= freeze)

-- runSTArray, for an unboxed array.
runSTUArray :: Ix i => ST s (STUArray s i e) -> UArray i e
runSTUArray m = runST (m >>= freezeUnboxed)
