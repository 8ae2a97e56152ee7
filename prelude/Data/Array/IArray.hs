{-# LANGUAGE FlexibleContexts #-}
-- The functions of Data.Array, for boxed and unboxed arrays alike.
module Data.Array.IArray (IArray, Array, module Data.Array.IArray, module Data.Ix) where

import Data.Array (Array)
import qualified Data.Array as Boxed
import Data.Ix
import Lazystep.IArray

infixl 9 !, //

-- An array with these elements from its least index on.
{-# ATOMIC #-}
listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits xs = case storage of kind -> stored kind (Boxed.listArray limits (padded kind xs))

-- An array with an element for each index that is listed.
{-# ATOMIC #-}
array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits entries = case storage of kind -> stored kind (Boxed.listArray limits (padded kind []) Boxed.// entries)

-- An array that combines the values listed for each index, starting from z.
{-# ATOMIC #-}
accumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(i, x)] -> a i e
accumArray f z limits entries = stored storage (Boxed.accumArray f z limits entries)

-- Looks up an index.
{-# ATOMIC #-}
(!) :: (IArray a e, Ix i) => a i e -> i -> e
a ! i = boxed a Boxed.! i

-- The first index and the last.
{-# ATOMIC #-}
bounds :: (IArray a e, Ix i) => a i e -> (i, i)
bounds a = Boxed.bounds (boxed a)

-- Every index.
indices :: (IArray a e, Ix i) => a i e -> [i]
indices a = range (bounds a)

-- Every element.
{-# ATOMIC #-}
elems :: (IArray a e, Ix i) => a i e -> [e]
elems a = Boxed.elems (boxed a)

-- Every index, paired with its element.
assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs a = zip (indices a) (elems a)

-- Replaces some elements, in a copy.
{-# ATOMIC #-}
(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
a // entries = stored storage (boxed a Boxed.// entries)

-- Combines values into some elements, in a copy.
{-# ATOMIC #-}
accum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(i, x)] -> a i e
accum f a entries = stored storage (Boxed.accum f (boxed a) entries)

-- Applies a function to every element.
{-# ATOMIC #-}
amap :: (IArray a x, IArray a e, Ix i) => (x -> e) -> a i x -> a i e
amap f a = stored storage (fmap f (boxed a))

-- Rearranges an array by a function from new indices to old.
{-# ATOMIC #-}
ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits f a = stored storage (Boxed.ixmap limits f (boxed a))
