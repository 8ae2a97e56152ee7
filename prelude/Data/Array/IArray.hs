{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
-- Immutable arrays.
module Data.Array.IArray (IArray, amap, module Data.Array) where

import Data.Array

-- The types of immutable arrays, of which there is only one here.
class IArray (array :: * -> * -> *) a

instance IArray Array a

-- Applies a function to every element.
{-# ATOMIC #-}
amap :: Ix i => (a -> b) -> Array i a -> Array i b
amap f a = fmap f a
