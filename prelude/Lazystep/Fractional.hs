{-# LANGUAGE NoImplicitPrelude #-}
-- Division, rounding and exact fractions.
module Lazystep.Fractional where

import Lazystep.Basics
import Lazystep.Enum
import Lazystep.Integral
import Lazystep.List
import Lazystep.Num
import Lazystep.Order
import Lazystep.Strict
import Lazystep.Types

infixr 8 ^^
infixl 7 /, %

-- Numbers that can be divided. Define fromRational, and (/) or recip.
class Num a => Fractional a where
  (/) :: a -> a -> a
  {-# ATOMIC #-}
  recip :: a -> a
  {-# ATOMIC #-}
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x

-- Numbers that can be rounded. Define properFraction. round takes a half to the even neighbour.
class (Real a, Fractional a) => RealFrac a where
  {-# ATOMIC #-}
  properFraction :: Integral b => a -> (b, a)
  {-# ATOMIC #-}
  truncate :: Integral b => a -> b
  {-# ATOMIC #-}
  round :: Integral b => a -> b
  {-# ATOMIC #-}
  ceiling :: Integral b => a -> b
  {-# ATOMIC #-}
  floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (n, part)
      | abs part < 0.5 || abs part == 0.5 && even n -> n
      | part < 0 -> n - 1
      | otherwise -> n + 1
  ceiling x = case properFraction x of
    (n, part) -> if part > 0 then n + 1 else n
  floor x = case properFraction x of
    (n, part) -> if part < 0 then n - 1 else n

-- A number to any whole power.
{-# ATOMIC #-}
(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)

-- Converts between fractional types.
{-# ATOMIC #-}
realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

-- The fraction n over d, in lowest terms.
{-# ATOMIC #-}
(%) :: Integral a => a -> a -> Ratio a
n % d
  | d == 0 = zeroDenominator
  | d < 0 = negate n `quot` common :% (negate d `quot` common)
  | otherwise = n `quot` common :% (d `quot` common)
  where common = gcd n d

-- The failure of dividing a fraction by zero. It is of the same kind as any other division by zero.
zeroDenominator :: a
zeroDenominator = raise (-4) "Ratio has zero denominator" ()

-- Throws an exception, given its kind, its message and a payload. Lazystep.Exception lists the kinds.
raise :: Int -> String -> payload -> a
raise = primitive "raise"

-- The number above the line.
{-# ATOMIC #-}
numerator :: Ratio a -> a
numerator (n :% _) = n

-- The number below the line.
{-# ATOMIC #-}
denominator :: Ratio a -> a
denominator (_ :% d) = d

deriving instance Eq a => Eq (Ratio a)

instance Integral a => Ord (Ratio a) where
  {-# ATOMIC #-}
  compare (a :% b) (c :% d) = compare (a * d) (c * b)
  {-# ATOMIC #-}
  (a :% b) < (c :% d) = a * d < c * b
  {-# ATOMIC #-}
  (a :% b) <= (c :% d) = a * d <= c * b
  {-# ATOMIC #-}
  (a :% b) > (c :% d) = a * d > c * b
  {-# ATOMIC #-}
  (a :% b) >= (c :% d) = a * d >= c * b

instance Integral a => Num (Ratio a) where
  {-# ATOMIC #-}
  (a :% b) + (c :% d) = (a * d + c * b) % (b * d)
  {-# ATOMIC #-}
  (a :% b) - (c :% d) = (a * d - c * b) % (b * d)
  {-# ATOMIC #-}
  (a :% b) * (c :% d) = (a * c) % (b * d)
  {-# ATOMIC #-}
  negate (n :% d) = negate n :% d
  {-# ATOMIC #-}
  abs (n :% d) = abs n :% d
  {-# ATOMIC #-}
  signum (n :% _) = signum n :% 1
  {-# ATOMIC #-}
  fromInteger n = fromInteger n :% 1

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => Fractional (Ratio a) where
  {-# ATOMIC #-}
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (n :% d) = d % n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = strictPair (fromIntegral (n `quot` d)) (n `rem` d :% d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum x = truncate x
  enumFrom x = let !next = x + 1 in x : [next ..]
  enumFromTo x limit = if x <= limit + 0.5 then let !next = x + 1 in x : [next .. limit] else []
  enumFromThen x y = let !next = y + (y - x) in x : [y, next ..]
  enumFromThenTo x y limit = fractionsFromThenTo x y limit

-- [x, y .. limit] for fractions, which goes on to half a step past the limit.
fractionsFromThenTo :: (Ord a, Fractional a, Enum a) => a -> a -> a -> [a]
fractionsFromThenTo x y limit
  | y >= x = finishedAhead (takeWhile (<= end) [x, y ..])
  | otherwise = finishedAhead (takeWhile (>= end) [x, y ..])
  where !end = limit + (y - x) / 2

-- A range with its first hundred elements worked out, since what is left of it cannot be written as a range.
finishedAhead :: [a] -> [a]
finishedAhead xs = drop 100 xs `seq` xs
