-- Cutting lists into pieces.
module Data.List.Split
  ( splitOn, splitOneOf, splitWhen, endBy, endByOneOf, wordsBy, linesBy, chunksOf, splitPlaces, chop, divvy
  , chunk, splitEvery
  , Splitter, split, oneOf, onSublist, whenElt, dropDelims, keepDelimsL, keepDelimsR, condense
  , dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks, startsWith, startsWithOneOf, endsWith, endsWithOneOf
  ) where

import Data.List (stripPrefix)
import Lazystep.Splitter

-- The pieces between the occurrences of a separator.
splitOn :: Eq a => [a] -> [a] -> [[a]]
splitOn [] xs = [] : [[x] | x <- xs]
splitOn sep xs | Just rest <- stripPrefix sep xs = [] : splitOn sep rest
splitOn sep [] = [[]]
splitOn sep (x:xs) = (x:piece) : pieces
  where piece:pieces = splitOn sep xs

-- The pieces between the elements that pass a test.
splitWhen :: (a -> Bool) -> [a] -> [[a]]
splitWhen p xs = piece : if null rest then [] else splitWhen p (tail rest)
  where (piece, rest) = break p xs

-- The pieces between any of several separators.
splitOneOf :: Eq a => [a] -> [a] -> [[a]]
splitOneOf seps xs = splitWhen (`elem` seps) xs

-- The pieces that a terminator ends.
endBy :: Eq a => [a] -> [a] -> [[a]]
endBy end xs = withoutFinalBlank (splitOn end xs)

-- The pieces that any of several terminators ends.
endByOneOf :: Eq a => [a] -> [a] -> [[a]]
endByOneOf ends xs = linesBy (`elem` ends) xs

-- words, with a test of your own for white space.
wordsBy :: (a -> Bool) -> [a] -> [[a]]
wordsBy p xs = filter (not . null) (splitWhen p xs)

-- lines, with a test of your own for a newline.
linesBy :: (a -> Bool) -> [a] -> [[a]]
linesBy p xs = withoutFinalBlank (splitWhen p xs)

-- Leaves out the last piece if it is empty.
withoutFinalBlank :: [[a]] -> [[a]]
withoutFinalBlank [] = []
withoutFinalBlank [[]] = []
withoutFinalBlank (piece:pieces) = piece : withoutFinalBlank pieces

-- Pieces of n elements. The last may be shorter.
chunksOf :: Int -> [a] -> [[a]]
chunksOf n [] = []
chunksOf n xs = take n xs : chunksOf n (drop n xs)

-- An old name of chunksOf.
chunk :: Int -> [a] -> [[a]]
chunk n xs = chunksOf n xs

-- Another old name of chunksOf.
splitEvery :: Int -> [a] -> [[a]]
splitEvery n xs = chunksOf n xs

-- Pieces of the given lengths, until either list ends.
splitPlaces :: Integral n => [n] -> [a] -> [[a]]
splitPlaces (n:ns) xs@(_:_) = piece : splitPlaces ns rest
  where (piece, rest) = splitAt (fromIntegral n) xs
splitPlaces _ _ = []

-- Takes one piece after another from the front.
chop :: ([a] -> (b, [a])) -> [a] -> [b]
chop f [] = []
chop f xs = piece : chop f rest
  where (piece, rest) = f xs

-- The windows of n elements that start at every m-th element.
divvy :: Int -> Int -> [a] -> [[a]]
divvy n m xs
  | null xs || length window < n = []
  | otherwise = window : divvy n m (drop m xs)
  where window = take n xs
