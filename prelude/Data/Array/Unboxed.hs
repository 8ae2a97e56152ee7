-- Unboxed arrays. They are ordinary arrays here, so their elements are lazy.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Data.Array.IArray

type UArray = Array
