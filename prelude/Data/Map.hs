-- Finite maps from ordered keys to values. Import this module qualified.
module Data.Map
  ( Map, empty, singleton, size, lookupMin, lookupMax, deleteMin, deleteMax, splitLookup
  , toList, keys, elems, fromDistinctAscList
  , module Lazystep.Map.Query
  , module Lazystep.Map.Build
  ) where

import Prelude ()
import Lazystep.Map.Build hiding (intersectionMaybe, unionMaybe)
import Lazystep.Map.Query hiding (firstWhere, lastWhere)
import Lazystep.Map.Tree
