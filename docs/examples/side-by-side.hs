-- Two runs side by side
-- Watch: open `slow [1 .. 20]`, press v and enter `fast [1 .. 20]`, then press End and compare the step counts.
import Data.List (foldl')

-- >>> slow [1 .. 20]
-- [20,19,18,17,16,15,14,13,12,11,10,9,8,7,6,5,4,3,2,1]
-- >>> fast [1 .. 20]
-- [20,19,18,17,16,15,14,13,12,11,10,9,8,7,6,5,4,3,2,1]

-- For space rather than time, compare these two and their charts.
-- >>> foldl (+) 0 [1 .. 1000]
-- 500500
-- >>> foldl' (+) 0 [1 .. 1000]
-- 500500

slow :: [a] -> [a]
slow [] = []
slow (x:xs) = slow xs ++ [x]

fast :: [a] -> [a]
fast xs = onto xs []

onto :: [a] -> [a] -> [a]
onto [] acc = acc
onto (x:xs) acc = onto xs (x:acc)
