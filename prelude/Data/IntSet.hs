-- Sets of Ints. They are ordinary sets here, and the functions that start one fix the type of its elements.
module Data.IntSet (Key, module Data.IntSet, module Data.Set) where

import Prelude (Int)
import Data.IntMap (Key)
import Data.Set hiding (Set, drop, empty, fromAscList, fromList, map, singleton, splitAt, take)
import qualified Data.Set as Set

type IntSet = Set.Set Int

-- The set with no elements.
empty :: IntSet
empty = Set.empty

-- The set of one number.
{-# ATOMIC #-}
singleton :: Key -> IntSet
singleton n = Set.singleton n

-- The set of some numbers.
{-# ATOMIC #-}
fromList :: [Key] -> IntSet
fromList ns = Set.fromList ns

-- fromList, for numbers in order.
{-# ATOMIC #-}
fromAscList :: [Key] -> IntSet
fromAscList ns = Set.fromAscList ns

-- Applies a function to every element.
{-# ATOMIC #-}
map :: (Key -> Key) -> IntSet -> IntSet
map f s = Set.map f s
