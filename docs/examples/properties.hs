-- From a failing property to its trace
-- Watch: choose `main` and press End to run the tests, then x to step through the property on the smallest counter-example.
import Test.QuickCheck

-- The tests are random, so what main prints differs from run to run.
main :: IO ()
main = quickCheck keepsLength

-- >>> keepsLength [0,0]
-- False
-- >>> quickCheck isOrdered
-- +++ OK, passed 100 tests.

-- This sort has a bug.
sort :: [Int] -> [Int]
sort [] = []
sort (p:xs) = sort (filter (< p) xs) ++ [p] ++ sort (filter (> p) xs)

keepsLength :: [Int] -> Bool
keepsLength xs = length (sort xs) == length xs

isOrdered :: [Int] -> Bool
isOrdered xs = and (zipWith (<=) ys (drop 1 ys))
  where ys = sort xs
