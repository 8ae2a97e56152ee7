-- The list functions that GHC keeps among its extensions.
module GHC.Exts (IsString (..), Down (..), sortWith, groupWith, the) where

import Data.List (groupBy, sortOn)
import Data.Ord (Down (..))
import Data.String (IsString (..))

-- Sorts by a key.
sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key xs = sortOn key xs

-- Sorts by a key, and groups the elements whose keys are equal.
groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key xs = groupBy (\x y -> key x == key y) (sortWith key xs)

-- The one value that a list repeats.
the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (x:xs)
  | all (== x) xs = x
  | otherwise = error "GHC.Exts.the: non-identical list"
