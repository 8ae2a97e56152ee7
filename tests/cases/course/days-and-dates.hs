-- Sum types, hand-written Eq and Ord, and smart constructors.
module Calendar where

import Data.Bool (bool)
import Data.Either (partitionEithers)
import Data.Int
import Data.List (sort)

data Day = Mon | Tue | Wed | Thu | Fri | Sat | Sun
  deriving (Show, Enum, Bounded)

instance Eq Day where
  (==) a b = fromEnum a == fromEnum b

instance Ord Day where
  compare Fri Fri = EQ
  compare Fri _   = GT
  compare _   Fri = LT
  compare a   b   = compare (fromEnum a) (fromEnum b)

data Date =
  Date Day Int8
  deriving (Eq, Ord, Show)

data Invalid = TooEarly | TooLate Integer deriving Show

date :: Day
     -> Integer
     -> Either Invalid Date
date d n
  | n < 1     = Left TooEarly
  | n > 31    = Left $ TooLate (n - 31)
  | otherwise = Right $ Date d (fromInteger n)

data Nat = Zero | Succ Nat deriving (Eq, Ord, Show)

nat i = bool (Just $ iterate Succ Zero !! i) Nothing (i < 0)

-- >>> sort [minBound .. maxBound :: Day]
-- [Mon,Tue,Wed,Thu,Sat,Sun,Fri]
-- >>> partitionEithers (zipWith date [Mon, Wed ..] [0, 5, 40, 31])
-- ([TooEarly,TooLate 9],[Date Wed 5,Date Sun 31])
-- >>> (max Sun Fri, Date Mon (127 + 1), nat 2, nat (-1) < nat 0)
-- (Fri,Date Mon (-128),Just (Succ (Succ Zero)),True)
