-- Data.Map, with functions that evaluate each value before they store it.
module Data.Map.Strict (module Data.Map.Strict, module Data.Map) where

import Prelude hiding (map)
import Data.Map hiding
  ( adjust, adjustWithKey, alter, fromList, fromListWith, fromListWithKey, fromSet, insert, insertWith, insertWithKey
  , intersectionWith, map, mapMaybe, mapWithKey, singleton, unionWith, unionWithKey, unionsWith, update
  )
import qualified Lazystep.Foldable as Foldable
import qualified Lazystep.Map.Build as Lazy
import qualified Lazystep.Map.Tree as Tree
import Data.Set (Set)

-- The map with one entry.
{-# ATOMIC #-}
singleton :: k -> a -> Map k a
singleton k !x = Tree.singleton k x

-- Adds an entry, replacing any with the same key.
{-# ATOMIC #-}
insert :: Ord k => k -> a -> Map k a -> Map k a
insert k !x m = Lazy.insert k x m

-- Adds an entry. If the key is there, its value becomes f new old.
{-# ATOMIC #-}
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f k new m = Lazy.alter (\old -> Just $! maybe new (f new) old) k m

-- insertWith, where the function is also given the key.
{-# ATOMIC #-}
insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k x m = insertWith (f k) k x m

-- Adds, changes or removes the entry at a key, where Nothing stands for no entry.
{-# ATOMIC #-}
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f k m = Lazy.alter (\old -> f old >>= (Just $!)) k m

-- Applies a function to the value at a key, if it is there.
{-# ATOMIC #-}
adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f k m = alter (fmap f) k m

-- adjust, where the function is also given the key.
{-# ATOMIC #-}
adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f k m = adjust (f k) k m

-- Changes the value at a key, or removes it if the function gives Nothing.
{-# ATOMIC #-}
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f k m = alter (>>= f) k m

-- The map of a list of entries. The last value for a key wins.
{-# ATOMIC #-}
fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = Foldable.foldl' (\m (k, x) -> insert k x m) empty entries

-- The map of a list of entries, where the values for a key are combined as by insertWith.
{-# ATOMIC #-}
fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = Foldable.foldl' (\m (k, x) -> insertWith f k x m) empty entries

-- fromListWith, where the function is also given the key.
{-# ATOMIC #-}
fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries = Foldable.foldl' (\m (k, x) -> insertWithKey f k x m) empty entries

-- The map that gives f k for each k of a set.
{-# ATOMIC #-}
fromSet :: (k -> a) -> Set k -> Map k a
fromSet f s = map id (Lazy.fromSet f s)

-- The entries of both maps, combining the values at a common key.
{-# ATOMIC #-}
unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f m n = unionWithKey (const f) m n

-- unionWith, where the function is also given the key.
{-# ATOMIC #-}
unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m n = Lazy.unionMaybe (\k x y -> Just $! f k x y) m n

-- unionWith for many maps.
{-# ATOMIC #-}
unionsWith :: (Foldable t, Ord k) => (a -> a -> a) -> t (Map k a) -> Map k a
unionsWith f ms = Foldable.foldl' (unionWith f) empty ms

-- The common keys, with their values combined.
{-# ATOMIC #-}
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f m n = map id (Lazy.intersectionWith f m n)

-- Applies a function to every value.
{-# ATOMIC #-}
map :: (a -> b) -> Map k a -> Map k b
map f m = mapWithKey (const f) m

-- map, where the function is also given the key.
{-# ATOMIC #-}
mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = mapMaybeWithKey (\k x -> Just $! f k x) m

-- Maps the values, and keeps the results that are there.
{-# ATOMIC #-}
mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = Lazy.mapMaybe (\x -> f x >>= (Just $!)) m
