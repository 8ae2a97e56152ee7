-- List comprehensions
-- Watch: a generator gives up one element at a time, and the later generator starts again for each.

-- >>> [x * x | x <- [1,2,3], odd x]
-- [1,9]
-- >>> [(x, c) | x <- [1,2], c <- "ab"]
-- [(1,'a'),(1,'b'),(2,'a'),(2,'b')]
-- >>> quicksort [2,3,1]
-- [1,2,3]

quicksort :: Ord a => [a] -> [a]
quicksort [] = []
quicksort (p:xs) = quicksort [x | x <- xs, x < p] ++ [p] ++ quicksort [x | x <- xs, x >= p]
