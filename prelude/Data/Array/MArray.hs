-- Mutable arrays, in IO or ST.
module Data.Array.MArray (MArray (..), module Data.Array.MArray, module Data.Ix) where

import Data.Array
import Data.Ix
import Lazystep.MutableArray

-- Makes an array of a list's elements, in order of index.
newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits xs = thaw (listArray limits xs)

-- Makes an array with one value at every index.
newArray :: (MArray a e m, Ix i) => (i, i) -> e -> m (a i e)
newArray limits x = newListArray limits (repeat x)

-- Makes an array whose elements are not yet defined.
newArray_ :: (MArray a e m, Ix i) => (i, i) -> m (a i e)
newArray_ limits = newArray limits (error "MArray: undefined array element")

-- The elements, in order of index.
getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems a = fmap elems (freeze a)

-- The indices with their elements.
getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs a = fmap assocs (freeze a)

-- A new array, with a function applied to every element.
mapArray :: (MArray a e m, MArray a e' m, Ix i) => (e -> e') -> a i e -> m (a i e')
mapArray f a = freeze a >>= thaw . fmap f
