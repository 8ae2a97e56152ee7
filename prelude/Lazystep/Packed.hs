-- The machine's packed characters, which texts and strings of bytes are made of. Positions count from 0.
module Lazystep.Packed where

import Lazystep.Base (evaluated, foldl', plainOrder)

data Packed

instance Eq Packed where
  p == q = case compare p q of { EQ -> True; _ -> False }

instance Ord Packed where
  compare p q = plainOrder p q EQ
  hasPlainOrder _ = True

-- The characters of a string. It goes a piece at a time, so that a long string is never held whole.
packed :: String -> Packed
packed s = gather [] s
  where
    gather earlier cs = case beyond 1000 cs of
      [] | null earlier -> packedFromList 1000 cs
         | otherwise -> joined (reverse (packedFromList 1000 cs : earlier))
      rest -> let !piece = packedFromList 1000 cs in gather (piece : earlier) rest
    beyond :: Int -> String -> String
    beyond !n ((!_):cs) | n > 0 = beyond (n - 1) cs
    beyond _ cs = cs

-- Up to some number of characters from the front of a string, where it is evaluated.
packedFromList :: Int -> String -> Packed
packedFromList = primitive "packedFromList"

-- The characters as an evaluated string, in front of another string.
packedOnto :: Packed -> String -> String
packedOnto = primitive "packedOnto"

-- The characters as an evaluated string.
unpacked :: Packed -> String
unpacked p = packedOnto p ""

-- The characters, a piece at a time as they are needed.
streamed :: Packed -> String
streamed p
  | packedLength p <= 64 = unpacked p
  | otherwise = packedOnto (packedSlice p 0 64) (streamed (from 64 p))

-- The number of characters.
packedLength :: Packed -> Int
packedLength = primitive "packedLength"

-- The character at a position that is known to be there.
packedAt :: Packed -> Int -> Char
packedAt = primitive "packedAt"

-- The characters from one position up to another, as far as there are any. Nothing is copied.
packedSlice :: Packed -> Int -> Int -> Packed
packedSlice = primitive "packedSlice"

-- The characters from a position on.
from :: Int -> Packed -> Packed
from n p = packedSlice p n 9223372036854775807

-- Evaluated pieces, with a separator between each two.
packedJoin :: Packed -> [Packed] -> Packed
packedJoin = primitive "packedJoin"

-- Any pieces, one after another.
joined :: [Packed] -> Packed
joined pieces = packedJoin (packedFromList 0 "") (evaluated pieces)

-- Where the first occurs in the second, or -1.
packedFind :: Packed -> Packed -> Int
packedFind = primitive "packedFind"

-- The pieces between the occurrences of a separator.
packedSplitOn :: Packed -> Packed -> [Packed]
packedSplitOn = primitive "packedSplitOn"

-- How often the first occurs in the second, without overlapping.
occurrences :: Packed -> Packed -> Int
occurrences p q = foldl' (\n _ -> n + 1) (-1) (packedSplitOn p q)

-- The pieces between white space.
packedWords :: Packed -> [Packed]
packedWords = primitive "packedWords"

-- The pieces between newlines.
packedLines :: Packed -> [Packed]
packedLines p = withoutEmptyLast (packedSplitOn (packed "\n") p)
  where
    withoutEmptyLast [line] = [line | packedLength line > 0]
    withoutEmptyLast (line:rest) = line : withoutEmptyLast rest

-- Lines, with a newline after each.
packedUnlines :: [Packed] -> Packed
packedUnlines ls = packedJoin (packed "\n") (evaluated (ls ++ [packed ""]))

-- The characters in the opposite order.
packedReverse :: Packed -> Packed
packedReverse = primitive "packedReverse"

-- In capital letters.
packedUpper :: Packed -> Packed
packedUpper = primitive "packedUpper"

-- In small letters.
packedLower :: Packed -> Packed
packedLower = primitive "packedLower"

-- The lowest byte of each character.
packedLowBytes :: Packed -> Packed
packedLowBytes = primitive "packedLowBytes"

-- How many characters at the front pass a test.
leading :: (Char -> Bool) -> Packed -> Int
leading test p = count 0
  where
    !size = packedLength p
    count !n | n < size, !c <- packedAt p n, test c = count (n + 1)
             | otherwise = n

-- The position of the run of characters at the end that pass a test.
trailing :: (Char -> Bool) -> Packed -> Int
trailing test p = back (packedLength p)
  where
    back !n | n > 0, !c <- packedAt p (n - 1), test c = back (n - 1)
            | otherwise = n

-- Whether the second starts with the first.
startsWith :: Packed -> Packed -> Bool
startsWith p q = p == packedSlice q 0 (packedLength p)

-- Whether the second ends with the first.
endsWith :: Packed -> Packed -> Bool
endsWith p q = p == from (packedLength q - packedLength p) q

-- Whether a position is that of a character.
isWithin :: Int -> Packed -> Bool
isWithin i p = i >= 0 && i < packedLength p
