-- Primes, totients and continued fractions.
import Data.Ratio
import Data.List (group)
import Numeric (showHex, showFFloat, showIntAtBase)
import Data.Char (intToDigit)

primes :: [Int]
primes = 2 : filter isPrime [3,5..]

isPrime n = n > 1 && foldr (\p r -> p*p > n || (n `rem` p /= 0 && r)) True primes

factors 1 = []
factors n = let p = head $ dropWhile ((/= 0) . mod n) primes in p : factors (n `div` p)

totient m = product [(p - 1) * p ^ length ps | p:ps <- group (factors m)]

goldbach n = head [(a, b) | a <- primes, let b = n - a, isPrime b]

convergent :: [Integer] -> Rational
convergent = foldr1 (\a r -> a + recip r) . map fromInteger

isqrt = floor . sqrt . fromIntegral

newton f f' = until (\x -> abs (f x) < 1e-12) (\x -> x - f x / f' x)

-- >>> (take 10 primes, factors 360, totient 360, goldbach 98)
-- ([2,3,5,7,11,13,17,19,23,29],[2,2,2,3,3,5],96,(19,79))
-- >>> convergent [3, 7, 15, 1]
-- 355 % 113
-- >>> (fromRational (355 % 113) :: Double, isqrt 99, round 2.5, truncate (-2.7), 2 ** 0.5, 1 / 0)
-- (3.1415929203539825,9,2,-2,1.4142135623730951,Infinity)
-- >>> newton (\x -> x * x - 2) (2 *) 1
-- 1.4142135623730951
-- >>> showHex 48879 . (' ' :) . showFFloat (Just 3) pi . (' ' :) $ showIntAtBase 2 intToDigit 10 ""
-- "beef 3.142 1010"
