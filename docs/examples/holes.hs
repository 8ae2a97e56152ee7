-- Holes: run a program before it is finished
-- Watch: stepping stops when `_rest` is needed and shows the variables that could fill it. Press w for its type, e to edit.

-- >>> head (merge [1,3] [2])
-- 1

-- >>> merge [1,3] [2]
-- *** Exception: _rest

merge :: [Int] -> [Int] -> [Int]
merge [] ys = ys
merge xs [] = xs
merge (x:xs) (y:ys)
  | x <= y = x : merge xs (y:ys)
  | otherwise = y : _rest
