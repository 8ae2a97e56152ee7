-- The machine's work on the trees behind maps, sets and sequences. It evaluates nothing but the trees themselves.
--
-- A node knows its size without a field for it. One that a constructor builds counts as a single entry, so any other
-- must go through treeNode, treeBalance or treeLink. No subtree is more than three times the size of its sibling.
module Lazystep.Balanced where

import Lazystep.Order (hasPlainOrder)

data Side = First | Last

-- The number of entries.
treeSize :: tree -> Int
treeSize = primitive "treeSize"

-- A node over two trees that are in balance.
treeNode :: tree -> tree
treeNode = primitive "treeNode"

-- A node over two trees that were in balance before one of them gained or lost an entry.
treeBalance :: tree -> tree
treeBalance = primitive "treeBalance"

-- A node over two trees of any sizes.
treeLink :: tree -> tree
treeLink = primitive "treeLink"

-- The entries of one tree, and then those of another.
treeAppend :: tree -> tree -> tree
treeAppend = primitive "treeAppend"

-- Some number of entries from the front.
treeTake :: Int -> tree -> tree
treeTake = primitive "treeTake"

-- All but some number of entries from the front.
treeDrop :: Int -> tree -> tree
treeDrop = primitive "treeDrop"

-- Given the empty tree, the tree of an evaluated list of single entries.
treeFromList :: tree -> [tree] -> tree
treeFromList = primitive "treeFromList"

-- The keys or elements (0), or the values (1), in order.
treeElements :: Int -> tree -> [a]
treeElements = primitive "treeElements"

-- The subtree where the search for a key ends, or cannot go on without evaluating something.
treeNear :: k -> tree -> tree
treeNear = primitive "treeNear"

-- The turns that lead there: the bits after a leading 1, with 1 for right. It is negated if the key is there.
treeWay :: k -> tree -> Int
treeWay = primitive "treeWay"

-- The way to the first or last entry.
treeEdge :: Side -> tree -> Int
treeEdge = primitive "treeEdge"

-- The way to the entry at a position that is known to be there.
treePlace :: Int -> tree -> Int
treePlace = primitive "treePlace"

-- The subtree at the end of a way.
treeAt :: Int -> tree -> tree
treeAt = primitive "treeAt"

-- A tree in balance, with a new subtree there. Its size may differ from the old one's by one.
treeGraft :: Int -> tree -> tree -> tree
treeGraft = primitive "treeGraft"

-- The node of a key, or the empty tree. This and the next four give their last argument if they would have to evaluate.
treeFind :: k -> tree -> tree -> tree
treeFind = primitive "treeFind"

-- The entries below a key, its node or the empty tree, and the entries above it.
treeSplit :: k -> tree -> (tree, tree, tree) -> (tree, tree, tree)
treeSplit = primitive "treeSplit"

-- The entries of both trees. The first wins at a common key.
treeUnion :: tree -> tree -> tree -> tree
treeUnion = primitive "treeUnion"

-- The entries of the first tree whose keys are in the second.
treeIntersection :: tree -> other -> tree -> tree
treeIntersection = primitive "treeIntersection"

-- The entries of the first tree whose keys are not in the second.
treeDifference :: tree -> other -> tree -> tree
treeDifference = primitive "treeDifference"

-- Takes one of those short cuts, if the machine knows the order of a key's type.
shortCut :: Ord k => k -> (a -> b -> c -> c) -> a -> b -> c -> c
shortCut key quickly a b slowly = if hasPlainOrder key then quickly a b slowly else slowly

-- Applies a change to the part of a tree that is nearest to a key, and tells it if the key is known to be at its top.
atNearest :: Ord k => k -> (Bool -> tree -> tree) -> tree -> tree
atNearest key change tree
  | hasPlainOrder key, !way <- treeWay key tree, !old <- treeAt way tree, !new <- change (way < 0) old =
      treeGraft way tree new
  | otherwise = change False tree
