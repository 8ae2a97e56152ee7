-- Exact fractions.
module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Lazystep.Base (Ratio, denominator, numerator, (%))

-- The simplest fraction within a distance of a number.
{-# ATOMIC #-}
approxRational :: RealFrac a => a -> a -> Rational
approxRational x distance = between (toRational x - margin) (toRational x + margin)
  where
    margin = abs (toRational distance)
    between low high
      | high < 0 = negate (between (negate high) (negate low))
      | low <= 0 = 0
      | whole == low = low
      | whole + 1 <= high = whole + 1
      | otherwise = whole + recip (between (recip (high - whole)) (recip (low - whole)))
      where whole = fromInteger (floor low)
