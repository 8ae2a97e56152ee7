{-# LANGUAGE NoImplicitPrelude #-}
-- Floating-point numbers.
module Lazystep.Floating where

import Lazystep.Basics
import Lazystep.Enum
import Lazystep.Fractional
import Lazystep.Integral
import Lazystep.List
import Lazystep.Num
import Lazystep.Order
import Lazystep.Strict
import Lazystep.Types

infixr 8 **

-- Numbers with roots, logarithms and trigonometry.
class Fractional a => Floating a where
  {-# ATOMIC #-}
  pi :: a
  exp :: a -> a
  log :: a -> a
  sqrt :: a -> a
  (**) :: a -> a -> a
  {-# ATOMIC #-}
  logBase :: a -> a -> a
  sin :: a -> a
  cos :: a -> a
  tan :: a -> a
  asin :: a -> a
  acos :: a -> a
  atan :: a -> a
  sinh :: a -> a
  cosh :: a -> a
  tanh :: a -> a
  asinh :: a -> a
  acosh :: a -> a
  atanh :: a -> a
  log1p :: a -> a
  expm1 :: a -> a
  {-# ATOMIC #-}
  log1pexp :: a -> a
  {-# ATOMIC #-}
  log1mexp :: a -> a
  sqrt x = x ** 0.5
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))

-- Numbers that are stored as a significand and an exponent.
class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)
  {-# ATOMIC #-}
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  {-# ATOMIC #-}
  exponent :: a -> Int
  {-# ATOMIC #-}
  significand :: a -> a
  {-# ATOMIC #-}
  scaleFloat :: Int -> a -> a
  isNaN :: a -> Bool
  isInfinite :: a -> Bool
  isDenormalized :: a -> Bool
  isNegativeZero :: a -> Bool
  isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x = case decodeFloat x of
    (0, _) -> 0
    (_, e) -> e + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat k x
    | x == 0 || isNaN x || isInfinite x = x
    | otherwise = let (m, e) = decodeFloat x in encodeFloat m (e + max (-5000) (min 5000 k))
  atan2 y x
    | x > 0 = atan (y / x)
    | isNaN x || isNaN y = x + y
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y == 0 = if x < 0 || isNegativeZero x then pi else y
    | x == 0 = pi / 2
    | otherwise = pi + atan (y / x)

{-# FOR T  DIGITS  LOW    HIGH  ALL_WHOLE         CONVERT   FROM_RATIO     ENCODE
  | Double 53      -1021  1024  4503599627370496  toDouble  ratioToDouble  encodeDouble
  | Float  24      -125   128   8388608           toFloat   ratioToFloat   encodeFloat #-}
instance Eq T where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord T where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"
  hasPlainOrder _ = True

instance Num T where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "CONVERT"

instance Real T where
  toRational x = floatToRational x

instance Fractional T where
  (/) = primitive "divide"
  fromRational (n :% d) = FROM_RATIO n d

instance Floating T where
  pi = 3.141592653589793
  (**) = primitive "power"
  exp = primitive "exp"
  log = primitive "log"
  sqrt = primitive "sqrt"
  sin = primitive "sin"
  cos = primitive "cos"
  tan = primitive "tan"
  asin = primitive "asin"
  acos = primitive "acos"
  atan = primitive "atan"
  sinh = primitive "sinh"
  cosh = primitive "cosh"
  tanh = primitive "tanh"
  asinh = primitive "asinh"
  acosh = primitive "acosh"
  atanh = primitive "atanh"
  log1p = primitive "log1p"
  expm1 = primitive "expm1"
  log1pexp x
    | x <= 18 = log1p (exp x)
    | otherwise = x + exp (negate x)
  log1mexp x
    | x > negate (log 2) = log (negate (expm1 x))
    | otherwise = log1p (negate (exp x))

instance RealFrac T where
  properFraction x = splitFloat x
  truncate x = fromInteger (truncateFloat x)
  round x = fromInteger (roundFloat x)
  ceiling x = fromInteger (ceilingFloat x)
  floor x = fromInteger (floorFloat x)

instance RealFloat T where
  floatRadix _ = 2
  floatDigits _ = DIGITS
  floatRange _ = (LOW, HIGH)
  decodeFloat x = strictPair (binaryMantissa x) (binaryExponent x)
  encodeFloat = primitive "ENCODE"
  isNaN = primitive "isNaN"
  isInfinite = primitive "isInfinite"
  isDenormalized = primitive "isDenormalized"
  isNegativeZero = primitive "isNegativeZero"
  isIEEE _ = True
  atan2 = primitive "atan2"

instance Enum T where
  succ x = x + 1
  pred x = x - 1
  toEnum = primitive "CONVERT"
  fromEnum x = truncate x
  enumFrom x
    | abs x < ALL_WHOLE && x == fromInteger (truncateFloat x) = let !next = x + 1 in x : [next ..]
    | otherwise = fractionsFrom x
  enumFromTo x limit
    | not (x <= limit + 0.5) = []
    | abs x < ALL_WHOLE && x == fromInteger (truncateFloat x) = let !next = x + 1 in x : [next .. limit]
    | otherwise = let !end = limit + 0.5 in finishedAhead (takeWhile (<= end) [x ..])
  enumFromThen x y = fractionsFromThen x y
  enumFromThenTo x y limit = fractionsFromThenTo x y limit
{-# END #-}

-- The exact value of a floating-point number.
floatToRational :: a -> Rational
floatToRational x
  | e >= 0 = binaryMantissa x * 2 ^ e :% 1
  | otherwise = binaryMantissa x % 2 ^ negate e
  where e = binaryExponent x

-- The whole part and the fractional part.
splitFloat :: (Eq a, Num a, Num b) => a -> (b, a)
splitFloat x = strictPair (fromInteger whole) (if x /= 0 && x - x == 0 then x - fromInteger whole else 0)
  where whole = truncateFloat x

-- [x ..] where adding one might round. Each element is worked out from the first, so that errors do not add up.
fractionsFrom :: Num a => a -> [a]
fractionsFrom x = map (\k -> x + fromInteger k) [0 ..]

-- [x, y ..], in the same way.
fractionsFromThen :: Num a => a -> a -> [a]
fractionsFromThen x y = let !step = y - x in map (\k -> x + fromInteger k * step) [0 ..]

-- The first part of decodeFloat.
binaryMantissa :: a -> Integer
binaryMantissa = primitive "mantissa"

-- The second part of decodeFloat.
binaryExponent :: a -> Int
binaryExponent = primitive "exponent"

-- The Double nearest to a fraction.
ratioToDouble :: Integer -> Integer -> Double
ratioToDouble = primitive "ratioToDouble"

-- The Float nearest to a fraction.
ratioToFloat :: Integer -> Integer -> Float
ratioToFloat = primitive "ratioToFloat"

-- Rounds towards zero.
truncateFloat :: a -> Integer
truncateFloat = primitive "truncate"

-- Rounds to the nearest.
roundFloat :: a -> Integer
roundFloat = primitive "round"

-- Rounds up.
ceilingFloat :: a -> Integer
ceilingFloat = primitive "ceiling"

-- Rounds down.
floorFloat :: a -> Integer
floorFloat = primitive "floor"
