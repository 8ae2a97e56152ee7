-- Sets of Ints. They are ordinary sets here.
module Data.IntSet (IntSet, module Data.Set) where

import Data.Set hiding (Set, drop, splitAt, take)
import qualified Lazystep.Set as Tree

type IntSet = Tree.Set Int
