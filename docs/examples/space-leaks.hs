-- A space leak, and its cure
-- Watch: `foldl'` evaluates the pair but not the sums inside it. Run the long ones to the end and press t to see the heap.
{-# LANGUAGE BangPatterns #-}
import Data.List (foldl')

-- >>> foldl' leaky (0,0) [1,2,3]
-- (3,6)
-- >>> foldl' strict (0,0) [1,2,3]
-- (3,6)
-- >>> foldl' leaky (0,0) [1 .. 5000]
-- (5000,12502500)
-- >>> foldl' strict (0,0) [1 .. 5000]
-- (5000,12502500)

-- Both count the elements and add them up.
leaky :: (Int, Int) -> Int -> (Int, Int)
leaky (n, s) x = (1 + n, x + s)

strict :: (Int, Int) -> Int -> (Int, Int)
strict (!n, !s) x = (1 + n, x + s)
