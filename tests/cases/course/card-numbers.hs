{-# OPTIONS_GHC -Wall #-}
-- Check digits and the towers of Hanoi.
module Homework01 where

digits :: Integer -> [Integer]
digits n
  | n <= 0    = []
  | otherwise = let (q, r) = n `quotRem` 10 in digits q ++ [r]

{- Doubling starts from the right:
   {- so reverse twice -} -}
doubled :: [Integer] -> [Integer]
doubled = reverse . zipWith ($) (cycle [id, (*2)]) . reverse

valid :: Integer -> Bool
valid = (== 0) . (`mod` 10) . sum . concatMap digits . doubled . digits

type Peg = String
type Move = (Peg, Peg)

-- | The moves for @n@ discs.
hanoi :: Integer -> Peg -> Peg -> Peg -> [Move]
hanoi 0 _ _ _ = []
hanoi n a b c = hanoi (n-1) a c b ++ (a, b) : hanoi (n-1) c b a

-- >>> map valid [79927398713, 79927398714]
-- [True,False]
-- >>> hanoi 3 "a" "b" "c"
-- [("a","b"),("a","c"),("b","c"),("a","b"),("c","a"),("c","b"),("a","b")]
