{-# LANGUAGE DeriveGeneric #-}
-- Data.Time, and the few modules of GHC's own that learners import.
import Data.Time
import GHC.Generics
import GHC.Exts

data T = T deriving (Show, Generic)

t = UTCTime (fromGregorian 1911 5 1) (secondsToDiffTime 34123)

-- >>> t
-- 1911-05-01 09:28:43 UTC
-- >>> addUTCTime 1e9 t
-- 1943-01-07 11:15:23 UTC
-- >>> (diffUTCTime t (addUTCTime 0.25 t), dayOfWeek (utctDay t), [Saturday .. Tuesday], succ Sunday)
-- (-0.25s,Monday,[Saturday,Sunday,Monday,Tuesday],Monday)
-- >>> map (toGregorian . ModifiedJulianDay) [-700000, -678576, -678575, 0, 51603, 51604, 60000, 88127,88128]
-- [(-58,5,6),(0,12,31),(1,1,1),(1858,11,17),(2000,2,29),(2000,3,1),(2023,2,25),(2100,2,28),(2100,3,1)]
-- >>> all (\n -> let (y,m,d) = toGregorian (ModifiedJulianDay n) in fromGregorianValid y m d == Just (ModifiedJulianDay n) && d >= 1) [-800000,-790001..800000]
-- True
-- >>> [toGregorian (addDays k (fromGregorian y 1 1)) | y <- [-1,0,1,4,5,96,97,100,101,400,401,1999,2000,2001,2004,2005,2096,2097], k <- [-1,0]]
-- [(-2,12,31),(-1,1,1),(-1,12,31),(0,1,1),(0,12,31),(1,1,1),(3,12,31),(4,1,1),(4,12,31),(5,1,1),(95,12,31),(96,1,1),(96,12,31),(97,1,1),(99,12,31),(100,1,1),(100,12,31),(101,1,1),(399,12,31),(400,1,1),(400,12,31),(401,1,1),(1998,12,31),(1999,1,1),(1999,12,31),(2000,1,1),(2000,12,31),(2001,1,1),(2003,12,31),(2004,1,1),(2004,12,31),(2005,1,1),(2095,12,31),(2096,1,1),(2096,12,31),(2097,1,1)]
-- >>> (fromGregorian 2001 2 31, fromGregorianValid 2001 2 29, addGregorianMonthsClip (-11) (fromGregorian 2001 1 31), [fromGregorian 5 12 31 .. fromGregorian 6 1 1])
-- (2001-02-28,Nothing,2000-02-29,[0005-12-31,0006-01-01])
-- >>> (realToFrac (diffUTCTime t t + 1.5) :: Double, round (nominalDay / 7), nominalDay / 7)
-- (1.5,12343,12342.857142857142s)
-- >>> groupWith even [1..6]
-- [[1,3,5],[2,4,6]]
