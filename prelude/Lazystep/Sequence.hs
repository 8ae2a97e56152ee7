-- The weight-balanced tree behind Data.Sequence: no subtree is more than three times the size of its sibling.
module Lazystep.Sequence where

import Lazystep.Balanced
import Lazystep.Strict (evaluated)

-- A finite sequence. A node holds an element, and the elements before and after it.
data Seq a = SeqTip | SeqBin a !(Seq a) !(Seq a)

instance Functor Seq where
  {-# ATOMIC #-}
  fmap _ SeqTip = SeqTip
  fmap f (SeqBin x l r) = node (fmap f l) (f x) (fmap f r)

instance Foldable Seq where
  foldr f z xs = foldr f z (elements xs)
  length xs = size xs
  null xs = size xs == 0

instance Traversable Seq where
  traverse f xs = fmap fromList (traverse f (elements xs))

-- The number of elements.
{-# ATOMIC #-}
size :: Seq a -> Int
size xs = treeSize xs

-- The elements, in order.
{-# ATOMIC #-}
elements :: Seq a -> [a]
elements xs = treeElements 0 xs

-- The sequence of a list's elements.
{-# ATOMIC #-}
fromList :: [a] -> Seq a
fromList xs = treeFromList SeqTip (evaluated (map (\x -> SeqBin x SeqTip SeqTip) xs))

-- One sequence, an element and another sequence, in a row.
link :: Seq a -> a -> Seq a -> Seq a
link l x !r = treeLink (SeqBin x l r)

-- link, for sides that are in balance.
node :: Seq a -> a -> Seq a -> Seq a
node l x r = treeNode (SeqBin x l r)

-- Gives the element at a position to a function, unevaluated, or else gives a default.
atIndex :: b -> (a -> b) -> Int -> Seq a -> b
atIndex missing _ _ SeqTip = missing
atIndex missing found i xs
  | i >= 0, i < size xs, SeqBin x _ _ <- treeAt (treePlace i xs) xs = found x
  | otherwise = missing

-- Changes the node at a position, if there is one. It may gain or lose one element.
changedAt :: (Seq a -> Seq a) -> Int -> Seq a -> Seq a
changedAt _ _ SeqTip = SeqTip
changedAt change i xs
  | i >= 0, i < size xs, !way <- treePlace i xs, !new <- change (treeAt way xs) = treeGraft way xs new
  | otherwise = xs
