-- Recursion on numbers and lists
-- Watch: the expression grows on the way down, and shrinks once the base case is reached.

-- >>> factorial 3
-- 6
-- >>> total [1,2,3]
-- 6
-- >>> backwards "abc"
-- "cba"

factorial :: Integer -> Integer
factorial 0 = 1
factorial n = n * factorial (n - 1)

total :: [Int] -> Int
total [] = 0
total (x:xs) = x + total xs

backwards :: [a] -> [a]
backwards [] = []
backwards (x:xs) = backwards xs ++ [x]
