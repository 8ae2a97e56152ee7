-- Infinite lists
-- Watch: `take` asks for one cell at a time, so the rest of the list stays a small expression.

-- >>> take 3 (from 1)
-- [1,2,3]
-- >>> take 5 fibs
-- [0,1,1,2,3]
-- >>> take 3 primes
-- [2,3,5]

from :: Integer -> [Integer]
from n = n : from (n + 1)

fibs :: [Integer]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

primes :: [Integer]
primes = sieve [2 ..]

sieve :: [Integer] -> [Integer]
sieve [] = []
sieve (p:xs) = p : sieve [x | x <- xs, x `mod` p /= 0]
