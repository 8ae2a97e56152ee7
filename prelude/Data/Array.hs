-- Immutable arrays. The bounds and the indices are evaluated; the elements are not.
module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  ) where

import Data.Ix
import Lazystep.Base (foldl', newIORef, readIORef, toList, unsafePerformIO, writeIORef)

infixl 9 !, //

-- The bounds, and the elements in order of index: as a list, and as a table.
data Array i e = MkArray !(i, i) !(Elements e) !(Table e)

-- A list and its length. Listing a table instead would leave a lookup for each unevaluated element.
data Elements e = Elements !Int [e]

-- A row of elements that can be indexed from 0 in constant time.
data Table e

-- The table of a list whose spine is evaluated.
tableFromList :: [e] -> Table e
tableFromList = primitive "tableFromList"

-- The element at a position that is known to be there.
tableIndex :: Table e -> Int -> e
tableIndex = primitive "tableIndex"

-- The array of exactly as many elements as the bounds hold.
fromElements :: (i, i) -> [e] -> Array i e
fromElements limits@(!_, !_) xs = MkArray limits (Elements (foldl' (\n _ -> n + 1) 0 xs) xs) (tableFromList xs)

-- The array of a list's elements, in order of index.
{-# ATOMIC #-}
listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits xs = fromElements limits (take (rangeSize limits) (xs ++ repeat missing))
  where missing = error "(Array.!): undefined array element"

-- The array of a list of indices and their elements.
{-# ATOMIC #-}
array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits entries = listArray limits [] // entries

-- The array whose elements start as z, and take in each value listed for their index.
{-# ATOMIC #-}
accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f z limits entries = accum f (listArray limits (repeat z)) entries

-- The element at an index.
{-# ATOMIC #-}
(!) :: Ix i => Array i e -> i -> e
MkArray limits (Elements n _) table ! i
  | position >= 0 && position < n = tableIndex table position
  | otherwise = error ("Error in array index; " ++ show position ++ " not in range [0.." ++ show n ++ ")")
  where !position = index limits i

-- The least and greatest index.
{-# ATOMIC #-}
bounds :: Array i e -> (i, i)
bounds (MkArray limits _ _) = limits

-- The indices, in order.
indices :: Ix i => Array i e -> [i]
indices a = range (bounds a)

-- The elements, in order of index.
{-# ATOMIC #-}
elems :: Array i e -> [e]
elems (MkArray _ (Elements _ xs) _) = xs

-- The indices with their elements.
assocs :: Ix i => Array i e -> [(i, e)]
assocs a = zip (indices a) (elems a)

-- A copy with some elements replaced. The last value for an index wins.
{-# ATOMIC #-}
(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
a // entries = changed (\_ new -> return new) a entries

-- A copy where each listed value has been combined into the element at its index.
{-# ATOMIC #-}
accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f a entries = changed (\old x -> return $! f old x) a entries

-- A copy, changed in place while nothing else can see it.
changed :: Ix i => (e -> a -> IO e) -> Array i e -> [(i, a)] -> Array i e
changed combine a entries = unsafePerformIO $ do
  cells <- fromElements (bounds a) <$> mapM newIORef (elems a)
  mapM_ (\(i, x) -> let cell = cells ! i in readIORef cell >>= \old -> combine old x >>= writeIORef cell) entries
  fromElements (bounds a) <$> mapM readIORef (elems cells)

-- An array that looks up its elements in another, through a function on indices.
{-# ATOMIC #-}
ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f a = listArray limits [a ! f i | i <- range limits]

instance (Ix i, Eq e) => Eq (Array i e) where
  {-# ATOMIC #-}
  a == b = null a && null b || bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where
  {-# ATOMIC #-}
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec d a rest
    | d > 9 = '(' : showsPrec 0 a (')' : rest)
    | otherwise = "array " ++ showsPrec 11 (bounds a) (' ' : shows (assocs a) rest)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec d s = readParen (d > 10) whole s
    where whole t =
            [(array limits entries, rest) | ("array", u) <- lex t, (limits, v) <- reads u, (entries, rest) <- reads v]

instance Functor (Array i) where
  {-# ATOMIC #-}
  fmap f a = fromElements (bounds a) (map f (elems a))

instance Foldable (Array i) where
  foldr f z a = foldr f z (elems a)
  {-# ATOMIC #-}
  toList a = elems a
  {-# ATOMIC #-}
  length (MkArray _ (Elements n _) _) = n
  {-# ATOMIC #-}
  null (MkArray _ (Elements n _) _) = n == 0

instance Ix i => Traversable (Array i) where
  traverse f a = fmap (listArray (bounds a)) (traverse f (elems a))
