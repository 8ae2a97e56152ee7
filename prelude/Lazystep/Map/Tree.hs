-- The weight-balanced search tree behind Data.Map: no subtree is more than three times the size of its sibling.
module Lazystep.Map.Tree where

import Lazystep.Balanced
import Lazystep.Order (hasPlainOrder)
import Lazystep.Strict (evaluated)

-- A finite map from keys to values. A node holds its key and value, and the smaller and larger keys.
data Map k a = MapTip | MapBin !k a !(Map k a) !(Map k a)

-- The map with no entries.
{-# ATOMIC #-}
empty :: Map k a
empty = MapTip

-- The map with one entry.
{-# ATOMIC #-}
singleton :: k -> a -> Map k a
singleton k x = MapBin k x MapTip MapTip

-- The number of entries.
{-# ATOMIC #-}
size :: Map k a -> Int
size m = treeSize m

-- A node over two trees that are in balance.
node :: k -> a -> Map k a -> Map k a -> Map k a
node k x l r = treeNode (MapBin k x l r)

-- A node over two trees that were in balance before one of them gained or lost an entry.
balance :: k -> a -> Map k a -> Map k a -> Map k a
balance k x l r = treeBalance (MapBin k x l r)

-- A node over two trees of any sizes.
link :: k -> a -> Map k a -> Map k a -> Map k a
link k x l !r = treeLink (MapBin k x l r)

-- link, with an entry that may be missing.
linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe k (Just x) l r = link k x l r
linkMaybe _ Nothing l r = append l r

-- Joins two trees, where all the keys of the first are smaller.
append :: Map k a -> Map k a -> Map k a
append l !r = treeAppend l r

-- The entry with the least key, if any.
{-# ATOMIC #-}
lookupMin :: Map k a -> Maybe (k, a)
lookupMin MapTip = Nothing
lookupMin (MapBin k x MapTip _) = Just (k, x)
lookupMin (MapBin _ _ l _) = lookupMin l

-- The entry with the greatest key, if any.
{-# ATOMIC #-}
lookupMax :: Map k a -> Maybe (k, a)
lookupMax MapTip = Nothing
lookupMax (MapBin k x _ MapTip) = Just (k, x)
lookupMax (MapBin _ _ _ r) = lookupMax r

-- Removes the least key.
{-# ATOMIC #-}
deleteMin :: Map k a -> Map k a
deleteMin t = let !way = treeEdge First t in case treeAt way t of
  MapTip -> t
  MapBin _ _ _ rest -> treeGraft way t rest

-- Removes the greatest key.
{-# ATOMIC #-}
deleteMax :: Map k a -> Map k a
deleteMax t = let !way = treeEdge Last t in case treeAt way t of
  MapTip -> t
  MapBin _ _ rest _ -> treeGraft way t rest

-- The entries below a key, the value at it, and the entries above it.
{-# ATOMIC #-}
splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup key m = case splitAround key m of
  (below, MapBin _ x _ _, above) -> (below, Just x, above)
  (below, MapTip, above) -> (below, Nothing, above)

-- The same, with the key's node, or the empty map, in the middle.
splitAround :: Ord k => k -> Map k a -> (Map k a, Map k a, Map k a)
splitAround _ MapTip = (MapTip, MapTip, MapTip)
splitAround key m@(MapBin k x l r) = shortCut key treeSplit key m $ case compare key k of
  LT | (below, found, above) <- splitAround key l, !more <- link k x above r -> (below, found, more)
  GT | (below, found, above) <- splitAround key r, !more <- link k x l below -> (more, found, above)
  EQ -> (l, m, r)

-- The node of a key, or the empty map.
nodeAt :: Ord k => k -> Map k a -> Map k a
nodeAt !key m
  | hasPlainOrder key = treeFind key m (belowTop key (treeNear key m))
  | otherwise = belowTop key m

-- nodeAt, comparing with the first key by the library's equations.
belowTop :: Ord k => k -> Map k a -> Map k a
belowTop _ MapTip = MapTip
belowTop key m@(MapBin k _ l r) = case compare key k of
  LT -> nodeAt key l
  GT -> nodeAt key r
  EQ -> m

-- Visits the entries from the greatest key down, evaluating the accumulator as it goes.
descend :: (k -> a -> b -> b) -> b -> Map k a -> b
descend _ !acc MapTip = acc
descend f !acc (MapBin k x l r) = let !right = descend f acc r in descend f (f k x right) l

-- The entries, in order of key.
{-# ATOMIC #-}
toList :: Map k a -> [(k, a)]
toList m = descend (\k x rest -> (k, x) : rest) [] m

-- The keys, in order.
{-# ATOMIC #-}
keys :: Map k a -> [k]
keys m = treeElements 0 m

-- The values, in order of key.
{-# ATOMIC #-}
elems :: Map k a -> [a]
elems m = treeElements 1 m

-- The map of a list whose keys are known to rise strictly.
{-# ATOMIC #-}
fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = length entries `seq` treeFromList MapTip (evaluated leaves)
  where leaves = map (\(k, x) -> MapBin k x MapTip MapTip) entries
