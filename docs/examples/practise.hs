-- Practise: write the next line yourself
-- Watch: press p and type each next line. You may take several steps at once, and Tab shows the answer.

-- A calculation in a file can be checked too: lazystep verify practise.hs practise.steps

-- >>> count [7,8]
-- 2
-- >>> append [1,2] [3]
-- [1,2,3]

count :: [a] -> Int
count [] = 0
count (_:xs) = 1 + count xs

append :: [a] -> [a] -> [a]
append [] ys = ys
append (x:xs) ys = x : append xs ys
