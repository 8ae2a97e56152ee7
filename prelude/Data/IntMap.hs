-- Maps whose keys are Ints. They are ordinary maps here, and the functions that start one fix the type of its keys.
module Data.IntMap (module Data.IntMap, module Data.Map) where

import Prelude (Int, Show (..), error, (++))
import Data.Map hiding (Map, drop, empty, fromAscList, fromList, fromListWith, singleton, splitAt, take, (!))
import qualified Data.Map as Map

infixl 9 !

type Key = Int
type IntMap = Map.Map Int

-- The map with no entries.
empty :: IntMap a
empty = Map.empty

-- The map with one entry.
{-# ATOMIC #-}
singleton :: Key -> a -> IntMap a
singleton k x = Map.singleton k x

-- The map of some entries. A later one replaces an earlier one with its key.
{-# ATOMIC #-}
fromList :: [(Key, a)] -> IntMap a
fromList entries = Map.fromList entries

-- fromList, combining the values of equal keys.
{-# ATOMIC #-}
fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f entries = Map.fromListWith f entries

-- fromList, for entries in order.
{-# ATOMIC #-}
fromAscList :: [(Key, a)] -> IntMap a
fromAscList entries = Map.fromAscList entries

-- The value at a key, which must be there.
{-# ATOMIC #-}
(!) :: IntMap a -> Key -> a
m ! k = findWithDefault (error ("IntMap.!: key " ++ show k ++ " is not an element of the map")) k m
