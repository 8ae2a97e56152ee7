-- Walking a tree with a trail of crumbs.
import Data.Function ((&))
import qualified Data.Foldable as F
import Data.Monoid

data Tree a = Empty | Node a (Tree a) (Tree a) deriving (Show, Eq)
data Crumb a = WentLeft a (Tree a) | WentRight a (Tree a) deriving Show
type Zipper a = (Tree a, [Crumb a])

instance F.Foldable Tree where
    foldMap _ Empty = mempty
    foldMap f (Node x l r) = F.foldMap f l `mappend`
                             f x           `mappend`
                             F.foldMap f r

grow :: (Ord a) => a -> Tree a -> Tree a
grow x Empty = Node x Empty Empty
grow x t@(Node y l r) = case compare x y of LT -> Node y (grow x l) r
                                            GT -> Node y l (grow x r)
                                            EQ -> t

left, up :: Zipper a -> Maybe (Zipper a)
left (Node x l r, trail) = Just (l, WentLeft x r : trail)
left _ = Nothing
up (t, WentLeft x r : trail) = Just (Node x t r, trail)
up (t, WentRight x l : trail) = Just (Node x l t, trail)
up (_, []) = Nothing

tree = foldr grow Empty [7, 1, 4, 9, 5]

-- >>> Just (tree, []) >>= left
-- Just (Node 4 (Node 1 Empty Empty) Empty,[WentLeft 5 (Node 9 (Node 7 Empty Empty) Empty)])
-- >>> (Just (tree, []) >>= left >>= up) & fmap ((== tree) . fst)
-- Just True
-- >>> (F.toList tree, F.foldl (-) 0 tree, maximum tree, length tree, 4 `elem` tree)
-- ([1,4,5,7,9],-26,9,5,True)
-- >>> foldMap (\x -> (Any (x > 8), Sum x, First (Just x))) tree
-- (Any {getAny = True},Sum {getSum = 26},First {getFirst = Just 1})
