Lecture notes on sorting, as a literate script.

> module Sorting where
> import Test.QuickCheck

Merging needs both lists to be in order.

> merge :: Ord a => [a] -> [a] -> [a]
> merge xs@(x:xt) ys@(y:yt)
>   | x <= y    = x : merge xt ys
>   | otherwise = y : merge xs yt
> merge xs ys   = xs ++ ys

> msort :: Ord a => [a] -> [a]
> msort xs | length xs < 2 = xs
>          | otherwise     = msort front `merge` msort back
>   where (front, back) = splitAt (length xs `div` 2) xs

A property that ought to hold:

> prop_length :: [Int] -> Property
> prop_length xs = not (null xs) ==> length (msort xs) === length xs

-- >>> msort "literate"
-- "aeeilrtt"
-- >>> msort [(2, 'a'), (1, 'z'), (1, 'b')]
-- [(1,'b'),(1,'z'),(2,'a')]
