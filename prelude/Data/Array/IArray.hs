-- Immutable arrays.
module Data.Array.IArray (amap, module Data.Array) where

import Data.Array

-- Applies a function to every element.
{-# ATOMIC #-}
amap :: Ix i => (a -> b) -> Array i a -> Array i b
amap f a = fmap f a
