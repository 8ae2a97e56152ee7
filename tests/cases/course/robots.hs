{-# LANGUAGE RecordWildCards, NamedFieldPuns, LambdaCase, MultiWayIf, TupleSections #-}
-- A robot, a clock and allergies, with the usual extensions.
import Data.Bits
import Data.List (foldl', unfoldr)
import Text.Printf (printf)

data Bearing = North | East | South | West deriving (Eq, Show, Enum, Bounded)
data Robot = Robot { bearing :: Bearing, x :: !Integer, y :: !Integer } deriving Show

move :: Robot -> String -> Robot
move = foldl' $ \robot@Robot{..} -> \case
  'R' -> robot { bearing = turn 1 bearing }
  'L' -> robot { bearing = turn 3 bearing }
  _   -> if | bearing == North -> Robot { y = y + 1, .. }
            | bearing == South -> Robot { y = y - 1, .. }
            | otherwise        -> let x' = x + (if bearing == East then 1 else -1) in robot { x = x' }
  where turn n = toEnum . (`mod` 4) . (+ n) . fromEnum

distance Robot{x, y} = abs x + abs y

newtype Clock = Clock Int deriving Eq
instance Show Clock where show (Clock m) = uncurry (printf "%02d:%02d") (mod m 1440 `divMod` 60)

flags :: Int -> [(Bearing, Bool)]
flags n = map (, True) $ filter (testBit n . fromEnum) [minBound ..]

roman = concat . unfoldr (\n -> case [(s, n - v) | (v, s) <- table, v <= n] of [] -> Nothing; r:_ -> Just r)
  where table = zip [1000, 900, 500, 100, 90, 50, 10, 9, 5, 4, 1] (words "M CM D C XC L X IX V IV I")

-- >>> move (Robot North 7 3) "RAALALAAA"
-- Robot {bearing = West, x = 6, y = 4}
-- >>> distance (move Robot {bearing = South, x = 0, y = 0} "AARA")
-- 3
-- >>> [Clock (-40), Clock 605]
-- [23:20,10:05]
-- >>> flags (shiftL 5 1 .|. 0x10)
-- [(East,True),(West,True)]
-- >>> roman 1999
-- "MCMXCIX"
