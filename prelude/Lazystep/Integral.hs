{-# LANGUAGE NoImplicitPrelude #-}
-- Whole numbers and their division.
module Lazystep.Integral where

import Lazystep.Basics
import Lazystep.Enum
import Lazystep.Num
import Lazystep.Order
import Lazystep.Strict
import Lazystep.Types

infixr 8 ^
infixl 7 `quot`, `rem`, `div`, `mod`

-- Numbers that are exactly some fraction.
class (Num a, Ord a) => Real a where
  {-# ATOMIC #-}
  toRational :: a -> Rational

-- Whole numbers. quot and rem round towards zero; div and mod round down. Define quotRem and toInteger.
class (Real a, Enum a) => Integral a where
  quot :: a -> a -> a
  rem :: a -> a -> a
  div :: a -> a -> a
  mod :: a -> a -> a
  {-# ATOMIC #-}
  quotRem :: a -> a -> (a, a)
  {-# ATOMIC #-}
  divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  -- The rest are ordinary functions in GHC. Here they are methods, so that the built-in types can be quick.
  {-# ATOMIC #-}
  gcd :: a -> a -> a
  {-# ATOMIC #-}
  even :: a -> Bool
  {-# ATOMIC #-}
  odd :: a -> Bool
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)
  divMod n d = case quotRem n d of
    (q, r) | signum r == negate (signum d) -> (q - 1, r + d)
    exact -> exact
  gcd m n = if n == 0 then abs m else gcd (abs n) (abs m `rem` abs n)
  even n = n `rem` 2 == 0
  odd n = n `rem` 2 /= 0

-- The least common multiple.
{-# ATOMIC #-}
lcm :: Integral a => a -> a -> a
lcm m n
  | n == 0 || m == 0 = 0
  | otherwise = abs (m `quot` gcd m n * n)

-- A number to a whole power that is not negative.
{-# ATOMIC #-}
(^) :: (Num a, Integral b) => a -> b -> a
x ^ n = case toInteger n of
  0 -> 1
  e | e > 0 -> positivePower x e
  _ -> error "Negative exponent"

-- A whole number as any other type of number.
{-# ATOMIC #-}
fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInteger $! toInteger n

-- What the pattern n + k matches: a number that is at least k, less k.
{-# ATOMIC #-}
lessBy :: Integral a => a -> a -> Maybe a
lessBy k n = if n >= k then Just $! n - k else Nothing

instance Real Int where
  toRational n = toInteger n :% 1

instance Integral Int where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)
  even n = n `rem` 2 == 0
  odd n = n `rem` 2 /= 0

instance Real Integer where
  toRational n = toInteger n :% 1

instance Integral Integer where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)
  even n = n `rem` 2 == 0
  odd n = n `rem` 2 /= 0
