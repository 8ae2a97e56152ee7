-- Moments in universal time, and the lengths of time between them.
module Data.Time.Clock
  ( UTCTime (..), getCurrentTime, addUTCTime, diffUTCTime
  , DiffTime, secondsToDiffTime, picosecondsToDiffTime, diffTimeToPicoseconds, NominalDiffTime, nominalDay
  ) where

import Data.Time.Calendar
import Lazystep.IO (request)
import Lazystep.Time

-- A length of time by the clock.
newtype DiffTime = DiffTime Seconds
  deriving (Eq, Ord, Num, Real, Fractional, RealFrac)

instance Show DiffTime where
  show (DiffTime time) = showSeconds 1 time ++ "s"

-- A length of time in which every day has 86400 seconds.
newtype NominalDiffTime = NominalDiffTime Seconds
  deriving (Eq, Ord, Num, Real, Fractional, RealFrac)

instance Show NominalDiffTime where
  show (NominalDiffTime time) = showSeconds 1 time ++ "s"

-- A day, and the time since its midnight.
data UTCTime = UTCTime {utctDay :: Day, utctDayTime :: DiffTime}
  deriving (Eq, Ord)

instance Show UTCTime where
  show (UTCTime day (DiffTime time)) = show day ++ " " ++ showTimeOfDay time ++ " UTC"

-- A whole number of seconds.
secondsToDiffTime :: Integer -> DiffTime
secondsToDiffTime n = fromInteger n

-- A whole number of picoseconds.
picosecondsToDiffTime :: Integer -> DiffTime
picosecondsToDiffTime n = DiffTime (Picoseconds n)

-- How many picoseconds a length of time is.
diffTimeToPicoseconds :: DiffTime -> Integer
diffTimeToPicoseconds (DiffTime (Picoseconds n)) = n

-- One day.
nominalDay :: NominalDiffTime
nominalDay = 86400

-- A length of time later.
{-# ATOMIC #-}
addUTCTime :: NominalDiffTime -> UTCTime -> UTCTime
addUTCTime (NominalDiffTime later) (UTCTime day (DiffTime time)) = UTCTime date (DiffTime rest)
  where
    days = floor ((time + later) / 86400)
    !date = addDays days day
    !rest = time + later - fromInteger (86400 * days)

-- How long the first is after the second.
{-# ATOMIC #-}
diffUTCTime :: UTCTime -> UTCTime -> NominalDiffTime
diffUTCTime (UTCTime a (DiffTime s)) (UTCTime b (DiffTime t)) =
  NominalDiffTime $! fromInteger (86400 * diffDays a b) + s - t

-- The time now.
{-# ACTION #-}
getCurrentTime :: IO UTCTime
getCurrentTime = do
  nanoseconds <- request "getCurrentTime" "clock" "" ""
  return $! addUTCTime (NominalDiffTime (Picoseconds (1000 * read nanoseconds))) (UTCTime (fromGregorian 1970 1 1) 0)
