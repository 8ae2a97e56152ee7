-- Maps whose keys are Ints. They are ordinary maps here.
module Data.IntMap (IntMap, Key, module Data.Map) where

import Data.Map hiding (Map, drop, splitAt, take)
import qualified Lazystep.Map.Tree as Tree

type Key = Int
type IntMap = Tree.Map Int
