-- Data.IntMap, with functions that evaluate each value before they store it.
module Data.IntMap.Strict (module Data.IntMap.Strict, module Exported) where

import Prelude ()
import Data.IntMap as Exported (IntMap, Key, empty, fromAscList, (!))
import Data.Map.Strict as Exported hiding
  (Map, drop, empty, fromAscList, fromList, fromListWith, singleton, splitAt, take, (!))
import qualified Data.Map.Strict as Map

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
