-- Trees whose nodes have any number of children.
module Data.Tree where

import Lazystep.Monad (liftA2)

-- A label and the trees below it.
data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Ord, Show, Read)

type Forest a = [Tree a]

instance Functor Tree where
  fmap f (Node x ts) = Node (f x) (map (fmap f) ts)

instance Applicative Tree where
  pure x = Node x []
  Node f fs <*> t@(Node x ts) = Node (f x) (map (fmap f) ts ++ map (<*> t) fs)

instance Monad Tree where
  Node x ts >>= f = case f x of Node y us -> Node y (us ++ map (>>= f) ts)

instance Foldable Tree where
  foldr f z t = foldr f z (flatten t)
  toList t = flatten t

instance Traversable Tree where
  traverse f (Node x ts) = liftA2 Node (f x) (traverse (traverse f) ts)

-- The labels, each before those below it.
flatten :: Tree a -> [a]
flatten (Node x ts) = x : concatMap flatten ts

-- The labels at each depth.
levels :: Tree a -> [[a]]
levels t = map (map rootLabel) (takeWhile (not . null) (iterate (concatMap subForest) [t]))

-- Replaces each Node by a function.
foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x ts) = f x (map (foldTree f) ts)

-- Grows a tree from a seed.
unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree f seed = Node x (unfoldForest f seeds)
  where (x, seeds) = f seed

-- Grows a tree from each seed.
unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest f seeds = map (unfoldTree f) seeds

-- unfoldTree, with a function that has effects.
unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM f seed = do { (x, seeds) <- f seed; ts <- unfoldForestM f seeds; return (Node x ts) }

-- unfoldForest, with a function that has effects.
unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM f seeds = mapM (unfoldTreeM f) seeds

-- A picture of a tree.
drawTree :: Tree String -> String
drawTree t = unlines (picture t)
  where
    picture (Node label ts) = lines label ++ branches ts
    branches [] = []
    branches [u] = "|" : indent "`- " "   " u
    branches (u:us) = "|" : indent "+- " "|  " u ++ branches us
    indent first others u = zipWith (++) (first : repeat others) (picture u)

-- A picture of several trees.
drawForest :: [Tree String] -> String
drawForest ts = unlines (map drawTree ts)
