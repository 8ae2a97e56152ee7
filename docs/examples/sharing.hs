-- Sharing: work is done once
-- Watch: an argument that is used twice gets a name with `let`, and one step evaluates it in both places.

-- >>> double (2 + 2)
-- 8
-- >>> double (double (double 1))
-- 8
-- >>> take 3 ones
-- [1,1,1]

double :: Int -> Int
double x = x + x

ones :: [Int]
ones = let xs = 1 : xs in xs
