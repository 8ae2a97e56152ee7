-- Strings of bytes, each seen as a character. Import this module qualified.
module Data.ByteString.Char8 (module Data.ByteString.Char8, module Lazystep.ByteString) where

import Prelude (Bool, Char, Eq (..), IO, Int, Integer, Maybe (..), Monad (..), Num (..), String)
import Data.Char (isDigit)
import qualified Data.List as List
import Data.List.Split (splitWhen)
import Lazystep.Base (digitsValue, evaluated, fst, not, snd, strictPair, ($!), (.), (<>))
import Lazystep.ByteString
import Lazystep.Bytes

-- The lowest byte of each character.
{-# ATOMIC #-}
pack :: String -> ByteString
pack s = bytesOf s

-- A character for each byte.
{-# ATOMIC #-}
unpack :: ByteString -> String
unpack b = charactersOf b

-- The string of one character.
{-# ATOMIC #-}
singleton :: Char -> ByteString
singleton x = pack [x]

-- Adds a character at the front.
{-# ATOMIC #-}
cons :: Char -> ByteString -> ByteString
cons x b = singleton x <> b

-- Adds a character at the end.
{-# ATOMIC #-}
snoc :: ByteString -> Char -> ByteString
snoc b x = b <> singleton x

-- The first character.
{-# ATOMIC #-}
head :: ByteString -> Char
head b = List.head (unpack b)

-- The last character.
{-# ATOMIC #-}
last :: ByteString -> Char
last b = List.last (unpack b)

-- The first character and the others, if there are any.
{-# ATOMIC #-}
uncons :: ByteString -> Maybe (Char, ByteString)
uncons b = if null b then Nothing else Just $! strictPair (head b) (tail b)

-- The character at a position, counting from 0.
{-# ATOMIC #-}
index :: ByteString -> Int -> Char
index b i = unpack b List.!! i

-- n copies of a character.
{-# ATOMIC #-}
replicate :: Int -> Char -> ByteString
replicate n x = pack (List.replicate n x)

-- Applies a function to every character.
{-# ATOMIC #-}
map :: (Char -> Char) -> ByteString -> ByteString
map f b = pack (List.map f (unpack b))

-- Each character that passes a test.
{-# ATOMIC #-}
filter :: (Char -> Bool) -> ByteString -> ByteString
filter p b = pack (List.filter p (unpack b))

-- Splits at the first character that fails a test.
{-# ATOMIC #-}
span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span p b = splitAt (List.length (List.takeWhile p (unpack b))) b

-- Splits at the first character that passes a test.
{-# ATOMIC #-}
break :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
break p b = span (not . p) b

-- What comes before the first character that fails a test.
{-# ATOMIC #-}
takeWhile :: (Char -> Bool) -> ByteString -> ByteString
takeWhile p b = fst (span p b)

-- What starts at the first character that fails a test.
{-# ATOMIC #-}
dropWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile p b = snd (span p b)

-- The pieces between the occurrences of a character.
{-# ATOMIC #-}
split :: Char -> ByteString -> [ByteString]
split x b = if null b then [] else evaluated (List.map pack (splitWhen (== x) (unpack b)))

-- Whether a character occurs.
{-# ATOMIC #-}
elem :: Char -> ByteString -> Bool
elem x b = List.elem x (unpack b)

-- How often a character occurs.
{-# ATOMIC #-}
count :: Char -> ByteString -> Int
count x b = length (filter (== x) b)

-- Whether some character passes a test.
{-# ATOMIC #-}
any :: (Char -> Bool) -> ByteString -> Bool
any p b = List.any p (unpack b)

-- Whether every character passes a test.
{-# ATOMIC #-}
all :: (Char -> Bool) -> ByteString -> Bool
all p b = List.all p (unpack b)

-- Folds from the right, a character at a time.
foldr :: (Char -> a -> a) -> a -> ByteString -> a
foldr f z b = List.foldr f z (unpack b)

-- Folds from the left, a character at a time.
foldl :: (a -> Char -> a) -> a -> ByteString -> a
foldl f z b = List.foldl f z (unpack b)

-- foldl, evaluating the accumulator at each character.
foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl' f z b = List.foldl' f z (unpack b)

-- Combines each character with the one at its position in another string.
zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith f b c = List.zipWith f (unpack b) (unpack c)

-- Splits at newlines.
{-# ATOMIC #-}
lines :: ByteString -> [ByteString]
lines b = bytesOfAll (List.lines (unpack b))

-- Splits at white space.
{-# ATOMIC #-}
words :: ByteString -> [ByteString]
words b = bytesOfAll (List.words (unpack b))

-- Joins lines, with a newline after each.
{-# ATOMIC #-}
unlines :: [ByteString] -> ByteString
unlines bs = pack (List.unlines (List.map unpack bs))

-- Joins words, with a space between each two.
{-# ATOMIC #-}
unwords :: [ByteString] -> ByteString
unwords bs = pack (List.unwords (List.map unpack bs))

-- The number at the front, with an optional sign, and the rest.
{-# ATOMIC #-}
readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger b = case unpack b of
  '-':s -> number (-1) s
  '+':s -> number 1 s
  s -> number 1 s
  where
    number sign s = case List.span isDigit s of
      ("", _) -> Nothing
      (digits, rest) -> Just $! strictPair (sign * digitsValue 10 digits) (MkBytes rest)

-- readInteger, for an Int.
{-# ATOMIC #-}
readInt :: ByteString -> Maybe (Int, ByteString)
readInt b = readInteger b >>= \(n, rest) -> Just $! strictPair (fromInteger n) rest

-- putStr, and a newline.
{-# ACTION #-}
putStrLn :: ByteString -> IO ()
putStrLn b = putStr (snoc b '\n')
