-- Pictures as lists of strings, with the Prelude's names reused.
module Pictures where

import Prelude hiding (Word, (<>), flip, getLine)
import qualified Prelude

type Picture = [[Char]]
type Word = String

flip :: Picture -> Picture
flip = reverse

(<>) :: Picture -> Picture -> Picture
(<>) = zipWith (++)
infixl 6 <>

invert pic = [ [ if ch == '.' then '#' else '.' | ch <- line ] | line <- pic ]

scale :: Int -> Picture -> Picture
scale n
  = concatMap (replicate n . concatMap (replicate n))

getLine :: Int -> [Word] -> [Word]
getLine _ [] = []
getLine room (w:ws)
  | length w <= room	= w : rest
  | otherwise		= []
    where
    rest	= getLine (room - (length w + 1)) ws

kite = ["#..", "##."]

-- >>> putStr (unlines (kite <> invert (flip kite)))
-- #....#
-- ##..##
-- >>> Prelude.flip scale kite 2
-- ["##....","##....","####..","####.."]
-- >>> getLine 14 (words "a line that is much too long")
-- ["a","line","that","is"]
