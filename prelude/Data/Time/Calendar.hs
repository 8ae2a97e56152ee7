-- Days of the Gregorian calendar.
module Data.Time.Calendar
  ( Day (..), addDays, diffDays, DayOfWeek (..), dayOfWeek
  , toGregorian, fromGregorian, fromGregorianValid, showGregorian, gregorianMonthLength, isLeapYear
  , addGregorianMonthsClip, addGregorianYearsClip
  ) where

import Data.Char (isDigit, isSpace)
import Data.Ix
import Lazystep.Time (padded)

-- A day, counted from 17 November 1858.
newtype Day = ModifiedJulianDay {toModifiedJulianDay :: Integer}
  deriving (Eq, Ord, Enum, Ix)

instance Show Day where
  show day = showGregorian day

instance Read Day where
  readsPrec _ s = readParen False (date . span isDigit . dropWhile isSpace) s
    where
      date (year@(_:_), '-':m:n:'-':d:e:rest) | all isDigit [m, n, d, e] =
        [(day, rest) | Just day <- [fromGregorianValid (read year) (read [m, n]) (read [d, e])]]
      date _ = []

data DayOfWeek = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday
  deriving (Eq, Show, Read)

instance Enum DayOfWeek where
  toEnum n = week !! ((n - 1) `mod` 7)
  fromEnum day = 1 + length (takeWhile (/= day) week)
  enumFromTo day end = if day == end then [day] else day : [succ day .. end]

-- The days of the week, from Monday.
week :: [DayOfWeek]
week = [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]

-- The day of the week on which a day falls.
{-# ATOMIC #-}
dayOfWeek :: Day -> DayOfWeek
dayOfWeek (ModifiedJulianDay n) = toEnum (fromInteger (n + 3))

-- A number of days later.
addDays :: Integer -> Day -> Day
addDays n (ModifiedJulianDay day) = ModifiedJulianDay (day + n)

-- How many days the first is after the second.
diffDays :: Day -> Day -> Integer
diffDays (ModifiedJulianDay a) (ModifiedJulianDay b) = a - b

-- Whether a year has 366 days.
isLeapYear :: Integer -> Bool
isLeapYear year = year `mod` 4 == 0 && (year `mod` 100 /= 0 || year `mod` 400 == 0)

-- The number of days in each month of a year.
monthLengths :: Integer -> [Int]
monthLengths year = [31, if isLeapYear year then 29 else 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

-- The number of days in a month.
{-# ATOMIC #-}
gregorianMonthLength :: Integer -> Int -> Int
gregorianMonthLength year month = monthLengths year !! (clip 12 month - 1)

-- The nearest number from 1 to a limit.
clip :: Int -> Int -> Int
clip limit n = max 1 (min limit n)

-- The number of the first day of a year.
newYear :: Integer -> Integer
newYear year = 365 * before + before `div` 4 - before `div` 100 + before `div` 400 - 678575
  where before = year - 1

-- The day with a year, month and day of the month, or the nearest to it.
{-# ATOMIC #-}
fromGregorian :: Integer -> Int -> Int -> Day
fromGregorian year month day = ModifiedJulianDay $! newYear year + toInteger (earlier + inMonth - 1)
  where
    earlier = sum (take (clip 12 month - 1) (monthLengths year))
    inMonth = clip (gregorianMonthLength year month) day

-- The day with a year, month and day of the month, if there is one.
{-# ATOMIC #-}
fromGregorianValid :: Integer -> Int -> Int -> Maybe Day
fromGregorianValid year month day
  | toGregorian nearest == (year, month, day) = Just nearest
  | otherwise = Nothing
  where nearest = fromGregorian year month day

-- The year, month and day of the month.
{-# ATOMIC #-}
toGregorian :: Day -> (Integer, Int, Int)
toGregorian (ModifiedJulianDay n) = place 1 (fromInteger (n - newYear year) + 1) (monthLengths year)
  where
    year = until (\y -> newYear (y + 1) > n) (+ 1) ((n - newYear 1) * 400 `div` 146097)
    place !month !day (days:later) | day > days = place (month + 1) (day - days) later
    place month day _ = (year, month, day)

-- A day as yyyy-mm-dd.
{-# TEXT #-}
showGregorian :: Day -> String
showGregorian date = padded 4 year ++ "-" ++ padded 2 (toInteger month) ++ "-" ++ padded 2 (toInteger day)
  where (year, month, day) = toGregorian date

-- A number of months later, or the last day of that month if it is too short.
{-# ATOMIC #-}
addGregorianMonthsClip :: Integer -> Day -> Day
addGregorianMonthsClip n date = fromGregorian (year + years) (fromInteger months + 1) day
  where
    (year, month, day) = toGregorian date
    (years, months) = (toInteger month - 1 + n) `divMod` 12

-- A number of years later, with 29 February becoming the 28th if need be.
addGregorianYearsClip :: Integer -> Day -> Day
addGregorianYearsClip n date = addGregorianMonthsClip (12 * n) date
