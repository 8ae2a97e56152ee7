-- A module whose name is not its file's.
module SearchTree (Tree, fromList, toList) where

data Tree k a = Tip | Fork (Tree k a) k a (Tree k a)

fromList :: Ord k => [(k, a)] -> Tree k a
fromList = foldr (uncurry add) Tip
  where add k a Tip = Fork Tip k a Tip
        add k a (Fork l j b r) | k < j     = Fork (add k a l) j b r
                               | otherwise = Fork l j b (add k a r)

toList :: Tree k a -> [a]
toList Tip = []
toList (Fork l _ a r) = toList l ++ a : toList r

-- >>> toList (fromList (zip [3, 1, 2] "abc"))
-- "bca"
