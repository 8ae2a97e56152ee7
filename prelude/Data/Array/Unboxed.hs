-- Arrays of numbers, characters or truth values, all of them evaluated.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Data.Array.IArray
import Lazystep.IArray (UArray)
