-- Days, counted from the start of their year.
module Data.Time.Calendar.OrdinalDate (toOrdinalDate, fromOrdinalDate, isLeapYear) where

import Data.Time.Calendar

-- The year, and the day of the year from 1.
{-# ATOMIC #-}
toOrdinalDate :: Day -> (Integer, Int)
toOrdinalDate day = case toGregorian day of
  (year, _, _) | !n <- fromInteger (diffDays day (fromGregorian year 1 1)) + 1 -> (year, n)

-- The day of a year with this number, or the nearest to it.
{-# ATOMIC #-}
fromOrdinalDate :: Integer -> Int -> Day
fromOrdinalDate year n = min (fromGregorian year 12 31) (addDays (toInteger (max 1 n) - 1) (fromGregorian year 1 1))
