-- Lengths of time to the picosecond, and how they are written.
module Lazystep.Time where

import Data.List (dropWhileEnd)
import Data.Ratio

newtype Seconds = Picoseconds Integer
  deriving (Eq, Ord)

instance Num Seconds where
  Picoseconds a + Picoseconds b = Picoseconds (a + b)
  Picoseconds a - Picoseconds b = Picoseconds (a - b)
  Picoseconds a * Picoseconds b = Picoseconds (a * b `div` oneSecond)
  abs (Picoseconds a) = Picoseconds (abs a)
  signum (Picoseconds a) = fromInteger (signum a)
  fromInteger n = Picoseconds (n * oneSecond)

instance Real Seconds where
  toRational (Picoseconds a) = a % oneSecond

instance Fractional Seconds where
  Picoseconds a / Picoseconds b = Picoseconds (a * oneSecond `div` b)
  fromRational r = Picoseconds (numerator r * oneSecond `div` denominator r)

instance RealFrac Seconds where
  properFraction (Picoseconds a) = (fromInteger (a `quot` oneSecond), Picoseconds (a `rem` oneSecond))

-- The picoseconds in a second.
oneSecond :: Integer
oneSecond = 1000000000000

-- A number with zeros before it, to make at least so many digits.
padded :: Int -> Integer -> String
padded width n
  | n < 0 = '-' : padded width (negate n)
  | otherwise = replicate (width - length (show n)) '0' ++ show n

-- Seconds with at least so many digits before the point, and no spare zeros after it.
showSeconds :: Int -> Seconds -> String
showSeconds width (Picoseconds n)
  | n < 0 = '-' : showSeconds width (Picoseconds (negate n))
  | fraction == 0 = padded width whole
  | otherwise = padded width whole ++ "." ++ dropWhileEnd (== '0') (padded 12 fraction)
  where (whole, fraction) = n `divMod` oneSecond

-- The time since midnight as hh:mm:ss. What runs over a day counts as leap seconds.
showTimeOfDay :: Seconds -> String
showTimeOfDay time = padded 2 (minutes `div` 60) ++ ":" ++ padded 2 (minutes `mod` 60) ++ ":" ++ showSeconds 2 rest
  where
    minutes = min 1439 (floor (time / 60))
    rest = time - fromInteger (60 * minutes)
