-- Days by their week, as ISO 8601 counts them.
module Data.Time.Calendar.WeekDate (toWeekDate) where

import Data.Time.Calendar
import Data.Time.Calendar.OrdinalDate

-- The year, the week from 1, and the day from 1 for Monday. A week belongs to the year of its Thursday.
{-# ATOMIC #-}
toWeekDate :: Day -> (Integer, Int, Int)
toWeekDate day = case toOrdinalDate (addDays (toInteger (4 - weekday)) day) of
  (year, thursday) | !week <- (thursday + 6) `div` 7 -> (year, week, weekday)
  where weekday = fromEnum (dayOfWeek day)
