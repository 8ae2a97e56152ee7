-- Functions as arguments: map, filter and (.)
-- Watch: one element goes through the whole pipeline before the next one starts.

-- >>> map (* 2) [1,2,3]
-- [2,4,6]
-- >>> squaresOfOdds [1,2,3]
-- [1,9]
-- >>> twice twice (+ 1) 0
-- 4

squaresOfOdds :: [Int] -> [Int]
squaresOfOdds = map square . filter odd

square :: Int -> Int
square x = x * x

twice :: (a -> a) -> a -> a
twice f x = f (f x)
