-- The functions on strings of bytes that see each as a Char.
module Lazystep.Bytes.Char where

import Prelude (Bool, Eq (..), Int, Maybe (..), fst, not, snd, ($!), (-), (.), (<>))
import qualified Data.List as List
import Data.List.Split (splitWhen)
import Data.Maybe (listToMaybe)
import Lazystep.Base (evaluated, strictPair)
import Lazystep.ByteString
import Lazystep.Bytes
import Lazystep.Packed

-- unpack, as the bytes are needed.
bytesIn :: ByteString -> [Char]
bytesIn b = toBytes b

-- The lowest byte of each character.
{-# ATOMIC #-}
pack :: [Char] -> ByteString
pack bytes = fromBytes bytes

-- A character for each byte.
{-# ATOMIC #-}
unpack :: ByteString -> [Char]
unpack b = evaluated (bytesIn b)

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
head b = if null b then List.head [] else index b 0

-- The last character.
{-# ATOMIC #-}
last :: ByteString -> Char
last b = if null b then List.last [] else index b (length b - 1)

-- The first character and the others, if there are any.
{-# ATOMIC #-}
uncons :: ByteString -> Maybe (Char, ByteString)
uncons b = if null b then Nothing else Just $! strictPair (head b) (tail b)

-- The character at a position, counting from 0.
{-# ATOMIC #-}
index :: ByteString -> Int -> Char
index (MkBytes p) i = asByte $! if isWithin i p then packedAt p i else streamed p List.!! i

-- n copies of a character.
{-# ATOMIC #-}
replicate :: Int -> Char -> ByteString
replicate n x = pack (List.replicate n x)

-- Applies a function to every character.
{-# ATOMIC #-}
map :: (Char -> Char) -> ByteString -> ByteString
map f b = pack (List.map f (bytesIn b))

-- Each character that passes a test.
{-# ATOMIC #-}
filter :: (Char -> Bool) -> ByteString -> ByteString
filter p b = pack (List.filter p (bytesIn b))

-- Splits at the first character that fails a test.
{-# ATOMIC #-}
span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span p b = splitAt (leading (\c -> p $! asByte c) (contentsOf b)) b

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
split x b = if null b then [] else bytesOfPieces (packedSplitOn (contentsOf (singleton x)) (contentsOf b))

-- Whether a character occurs.
{-# ATOMIC #-}
elem :: Char -> ByteString -> Bool
elem x b = List.elem x (bytesIn b)

-- How often a character occurs.
{-# ATOMIC #-}
count :: Char -> ByteString -> Int
count x (MkBytes p) = occurrences (contentsOf (singleton x)) p

-- Whether some character passes a test.
{-# ATOMIC #-}
any :: (Char -> Bool) -> ByteString -> Bool
any p b = List.any p (bytesIn b)

-- Whether every character passes a test.
{-# ATOMIC #-}
all :: (Char -> Bool) -> ByteString -> Bool
all p b = List.all p (bytesIn b)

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

-- Whether a byte does not occur.
{-# ATOMIC #-}
notElem :: Char -> ByteString -> Bool
notElem x b = List.notElem x (bytesIn b)

-- The first byte that passes a test.
{-# ATOMIC #-}
find :: (Char -> Bool) -> ByteString -> Maybe Char
find p b = List.find p (bytesIn b)

-- The position of the first byte that passes a test.
{-# ATOMIC #-}
findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex p b = List.findIndex p (bytesIn b)

-- The positions of the bytes that pass a test.
{-# ATOMIC #-}
findIndices :: (Char -> Bool) -> ByteString -> [Int]
findIndices p b = evaluated (List.findIndices p (unpack b))

-- The first position of a byte.
{-# ATOMIC #-}
elemIndex :: Char -> ByteString -> Maybe Int
elemIndex x b = List.elemIndex x (bytesIn b)

-- The last position of a byte.
{-# ATOMIC #-}
elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndexEnd x b = listToMaybe (List.reverse (elemIndices x b))

-- The positions of a byte.
{-# ATOMIC #-}
elemIndices :: Char -> ByteString -> [Int]
elemIndices x b = evaluated (List.elemIndices x (unpack b))

-- The largest byte.
{-# ATOMIC #-}
maximum :: ByteString -> Char
maximum b = List.maximum (unpack b)

-- The smallest byte.
{-# ATOMIC #-}
minimum :: ByteString -> Char
minimum b = List.minimum (unpack b)

-- The last byte and those before it, if there are any.
{-# ATOMIC #-}
unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc b = if null b then Nothing else Just $! strictPair (init b) (last b)

-- Puts a byte between each two.
{-# ATOMIC #-}
intersperse :: Char -> ByteString -> ByteString
intersperse x b = pack (List.intersperse x (unpack b))

-- Joins what a function makes of each byte.
{-# ATOMIC #-}
concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap f b = concat (List.map f (unpack b))

-- The bytes that pass a test, and the others.
{-# ATOMIC #-}
partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
partition p b = case List.partition p (unpack b) of (yes, no) -> strictPair (pack yes) (pack no)

-- Splits after the last byte that fails a test.
{-# ATOMIC #-}
spanEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd p b = splitAt (trailing (\c -> p $! asByte c) (contentsOf b)) b

-- Splits after the last byte that passes a test.
{-# ATOMIC #-}
breakEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd p b = spanEnd (not . p) b

-- What comes after the last byte that fails a test.
{-# ATOMIC #-}
takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
takeWhileEnd p b = snd (spanEnd p b)

-- What ends with the last byte that fails a test.
{-# ATOMIC #-}
dropWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
dropWhileEnd p b = fst (spanEnd p b)

-- The pieces between the bytes that pass a test.
{-# ATOMIC #-}
splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith p b = if null b then [] else evaluated (List.map pack (splitWhen p (unpack b)))

-- Splits into runs of bytes that go with the first of the run.
{-# ATOMIC #-}
groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy same b = evaluated (List.map pack (List.groupBy same (unpack b)))

-- foldr, evaluating the accumulator at each byte.
foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr' f z b = foldl' (\rest x -> f x rest) z (reverse b)

-- foldl, starting from the first byte.
foldl1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 f b = List.foldl1 f (unpack b)

-- foldl', starting from the first byte.
foldl1' :: (Char -> Char -> Char) -> ByteString -> Char
foldl1' f b = List.foldl1' f (unpack b)

-- foldr, starting from the last byte.
foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldr1 f b = List.foldr1 f (unpack b)

-- The accumulators of foldl.
{-# ATOMIC #-}
scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl f z b = pack (List.scanl f z (unpack b))

-- The accumulators of foldl1.
{-# ATOMIC #-}
scanl1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 f b = pack (List.scanl1 f (unpack b))

-- The accumulators of foldr.
{-# ATOMIC #-}
scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanr f z b = pack (List.scanr f z (unpack b))

-- The accumulators of foldr1.
{-# ATOMIC #-}
scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanr1 f b = pack (List.scanr1 f (unpack b))

-- map, with an accumulator that goes from the left.
{-# ATOMIC #-}
mapAccumL :: (a -> Char -> (a, Char)) -> a -> ByteString -> (a, ByteString)
mapAccumL f z b = case List.mapAccumL f z (unpack b) of (end, xs) -> strictPair end (pack xs)

-- map, with an accumulator that goes from the right.
{-# ATOMIC #-}
mapAccumR :: (a -> Char -> (a, Char)) -> a -> ByteString -> (a, ByteString)
mapAccumR f z b = case List.mapAccumR f z (unpack b) of (end, xs) -> strictPair end (pack xs)

-- The bytes that grow from a seed.
{-# ATOMIC #-}
unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr f seed = pack (List.unfoldr f seed)

-- Pairs each byte with the one at its position in another string.
zip :: ByteString -> ByteString -> [(Char, Char)]
zip b c = zipWith (,) b c

-- The first bytes of some pairs, and the second ones.
{-# ATOMIC #-}
unzip :: [(Char, Char)] -> (ByteString, ByteString)
unzip pairs = strictPair (pack (List.map fst pairs)) (pack (List.map snd pairs))
