-- Hand-outs: a trace for your notes
-- Watch: step to the end, then type `:export power.md` or `:export power.tex`; `:export heap.dot` draws the heap.

-- The same from the command line: lazystep trace hand-outs.hs -e 'power 2 2' --format latex

-- >>> power 2 2
-- 4
-- >>> take 3 (iterate (power 2) 1)
-- [1,2,4]

power :: Int -> Int -> Int
power _ 0 = 1
power x n = x * power x (n - 1)
