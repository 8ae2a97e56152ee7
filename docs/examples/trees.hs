-- Search trees
-- Watch: `member` goes down one branch, and only that branch of the tree is ever built.

-- >>> add 2 (Node Leaf 1 Leaf)
-- Node Leaf 1 (Node Leaf 2 Leaf)
-- >>> member 1 (foldr add Leaf [3,1,2])
-- True
-- >>> flatten (foldr add Leaf [3,1,2])
-- [1,2,3]

data Tree a = Leaf | Node (Tree a) a (Tree a)
  deriving Show

add :: Ord a => a -> Tree a -> Tree a
add x Leaf = Node Leaf x Leaf
add x (Node l y r)
  | x < y = Node (add x l) y r
  | otherwise = Node l y (add x r)

member :: Ord a => a -> Tree a -> Bool
member x Leaf = False
member x (Node l y r)
  | x < y = member x l
  | x > y = member x r
  | otherwise = True

flatten :: Tree a -> [a]
flatten Leaf = []
flatten (Node l x r) = flatten l ++ [x] ++ flatten r
