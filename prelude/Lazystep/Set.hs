-- The weight-balanced search tree behind Data.Set: no subtree is more than three times the size of its sibling.
module Lazystep.Set where

import Lazystep.Balanced
import Lazystep.Order (hasPlainOrder)
import Lazystep.Strict (evaluated)

-- A finite set. A node holds its element, and the smaller and larger elements.
data Set a = SetTip | SetBin !a !(Set a) !(Set a)

-- The number of elements.
{-# ATOMIC #-}
size :: Set a -> Int
size s = treeSize s

-- A node over two trees that are in balance.
node :: a -> Set a -> Set a -> Set a
node x l r = treeNode (SetBin x l r)

-- A node over two trees that were in balance before one of them gained or lost an element.
balance :: a -> Set a -> Set a -> Set a
balance x l r = treeBalance (SetBin x l r)

-- A node over two trees of any sizes.
link :: a -> Set a -> Set a -> Set a
link x l !r = treeLink (SetBin x l r)

-- Joins two trees, where all the elements of the first are smaller.
append :: Set a -> Set a -> Set a
append l !r = treeAppend l r

-- The least element, if any.
{-# ATOMIC #-}
lookupMin :: Set a -> Maybe a
lookupMin SetTip = Nothing
lookupMin (SetBin x SetTip _) = Just x
lookupMin (SetBin _ l _) = lookupMin l

-- The greatest element, if any.
{-# ATOMIC #-}
lookupMax :: Set a -> Maybe a
lookupMax SetTip = Nothing
lookupMax (SetBin x _ SetTip) = Just x
lookupMax (SetBin _ _ r) = lookupMax r

-- Removes the least element.
{-# ATOMIC #-}
deleteMin :: Set a -> Set a
deleteMin t = let !way = treeEdge First t in case treeAt way t of
  SetTip -> t
  SetBin _ _ rest -> treeGraft way t rest

-- Removes the greatest element.
{-# ATOMIC #-}
deleteMax :: Set a -> Set a
deleteMax t = let !way = treeEdge Last t in case treeAt way t of
  SetTip -> t
  SetBin _ rest _ -> treeGraft way t rest

-- The elements below a value, whether it is there, and the elements above it.
{-# ATOMIC #-}
splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember y s = case splitAround y s of
  (below, SetTip, above) -> (below, False, above)
  (below, _, above) -> (below, True, above)

-- The same, with the value's node, or the empty set, in the middle.
splitAround :: Ord a => a -> Set a -> (Set a, Set a, Set a)
splitAround _ SetTip = (SetTip, SetTip, SetTip)
splitAround y s@(SetBin x l r) = shortCut y treeSplit y s $ case compare y x of
  LT | (below, found, above) <- splitAround y l, !more <- link x above r -> (below, found, more)
  GT | (below, found, above) <- splitAround y r, !more <- link x l below -> (more, found, above)
  EQ -> (l, s, r)

-- The node of a value, or the empty set.
nodeAt :: Ord a => a -> Set a -> Set a
nodeAt !y s
  | hasPlainOrder y = treeFind y s (belowTop y (treeNear y s))
  | otherwise = belowTop y s

-- nodeAt, comparing with the first element by the library's equations.
belowTop :: Ord a => a -> Set a -> Set a
belowTop _ SetTip = SetTip
belowTop y s@(SetBin x l r) = case compare y x of
  LT -> nodeAt y l
  GT -> nodeAt y r
  EQ -> s

-- The last element that passes a test that holds of the smaller elements only.
lastWhere :: (a -> Bool) -> Maybe a -> Set a -> Maybe a
lastWhere _ best SetTip = best
lastWhere p best (SetBin x l r) = if p x then lastWhere p (Just x) r else lastWhere p best l

-- The first element that passes a test that holds of the larger elements only.
firstWhere :: (a -> Bool) -> Maybe a -> Set a -> Maybe a
firstWhere _ best SetTip = best
firstWhere p best (SetBin x l r) = if p x then firstWhere p (Just x) l else firstWhere p best r

-- The elements, in order.
{-# ATOMIC #-}
toList :: Set a -> [a]
toList s = treeElements 0 s

-- The set of a list that is known to rise strictly.
{-# ATOMIC #-}
fromDistinctAscList :: [a] -> Set a
fromDistinctAscList xs = length xs `seq` treeFromList SetTip (evaluated (map (\x -> SetBin x SetTip SetTip) xs))
