-- Strings of bytes. Import this module qualified.
module Data.ByteString (module Data.ByteString, module Lazystep.ByteString) where

import Prelude (Bool, Int, Maybe (..), Monad (..), ($!), (.))
import qualified Data.ByteString.Char8 as Char8
import qualified Data.List as List
import Data.Word (Word8)
import Lazystep.Base (evaluated, strictPair)
import Lazystep.ByteString
import Lazystep.Bytes

-- The string of some bytes.
{-# ATOMIC #-}
pack :: [Word8] -> ByteString
pack bytes = bytesOf (List.map character bytes)

-- The bytes of a string.
{-# ATOMIC #-}
unpack :: ByteString -> [Word8]
unpack b = evaluated (List.map byteOf (charactersOf b))

-- The string of one byte.
{-# ATOMIC #-}
singleton :: Word8 -> ByteString
singleton x = pack [x]

-- Adds a byte at the front.
{-# ATOMIC #-}
cons :: Word8 -> ByteString -> ByteString
cons x b = Char8.cons (character x) b

-- Adds a byte at the end.
{-# ATOMIC #-}
snoc :: ByteString -> Word8 -> ByteString
snoc b x = Char8.snoc b (character x)

-- The first byte.
{-# ATOMIC #-}
head :: ByteString -> Word8
head b = byteOf (Char8.head b)

-- The last byte.
{-# ATOMIC #-}
last :: ByteString -> Word8
last b = byteOf (Char8.last b)

-- The first byte and the others, if there are any.
{-# ATOMIC #-}
uncons :: ByteString -> Maybe (Word8, ByteString)
uncons b = Char8.uncons b >>= \(c, rest) -> Just $! strictPair (byteOf c) rest

-- The byte at a position, counting from 0.
{-# ATOMIC #-}
index :: ByteString -> Int -> Word8
index b i = byteOf (Char8.index b i)

-- n copies of a byte.
{-# ATOMIC #-}
replicate :: Int -> Word8 -> ByteString
replicate n x = Char8.replicate n (character x)

-- Applies a function to every byte.
{-# ATOMIC #-}
map :: (Word8 -> Word8) -> ByteString -> ByteString
map f b = Char8.map (character . f . byteOf) b

-- Each byte that passes a test.
{-# ATOMIC #-}
filter :: (Word8 -> Bool) -> ByteString -> ByteString
filter p b = Char8.filter (p . byteOf) b

-- Splits at the first byte that fails a test.
{-# ATOMIC #-}
span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span p b = Char8.span (p . byteOf) b

-- Splits at the first byte that passes a test.
{-# ATOMIC #-}
break :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
break p b = Char8.break (p . byteOf) b

-- What comes before the first byte that fails a test.
{-# ATOMIC #-}
takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile p b = Char8.takeWhile (p . byteOf) b

-- What starts at the first byte that fails a test.
{-# ATOMIC #-}
dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile p b = Char8.dropWhile (p . byteOf) b

-- The pieces between the occurrences of a byte.
{-# ATOMIC #-}
split :: Word8 -> ByteString -> [ByteString]
split x b = Char8.split (character x) b

-- Whether a byte occurs.
{-# ATOMIC #-}
elem :: Word8 -> ByteString -> Bool
elem x b = Char8.elem (character x) b

-- How often a byte occurs.
{-# ATOMIC #-}
count :: Word8 -> ByteString -> Int
count x b = Char8.count (character x) b

-- Whether some byte passes a test.
{-# ATOMIC #-}
any :: (Word8 -> Bool) -> ByteString -> Bool
any p b = Char8.any (p . byteOf) b

-- Whether every byte passes a test.
{-# ATOMIC #-}
all :: (Word8 -> Bool) -> ByteString -> Bool
all p b = Char8.all (p . byteOf) b

-- Folds from the right, a byte at a time.
foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr f z b = List.foldr f z (unpack b)

-- Folds from the left, a byte at a time.
foldl :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl f z b = List.foldl f z (unpack b)

-- foldl, evaluating the accumulator at each byte.
foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl' f z b = List.foldl' f z (unpack b)

-- Combines each byte with the one at its position in another string.
zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith f b c = List.zipWith f (unpack b) (unpack c)
