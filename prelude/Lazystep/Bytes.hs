-- The type behind Data.ByteString, and UTF-8.
module Lazystep.Bytes (module Lazystep.Bytes, Char, Word8) where

import Data.Char (chr, ord)
import Data.Word (Word8)
import Lazystep.Base (IsString (..), evaluated)
import Lazystep.Packed

-- Evaluated bytes, each seen as the character with its code.
data ByteString = MkBytes !Packed
  deriving (Eq, Ord)

instance Show ByteString where
  showsPrec d (MkBytes p) rest = let !s = unpacked p in showsPrec d s rest

instance Read ByteString where
  readsPrec d s = [(bytesOf string, rest) | (string, rest) <- readsPrec d s]

instance IsString ByteString where
  fromString s = bytesOf s

instance Semigroup ByteString where
  {-# ATOMIC #-}
  MkBytes p <> MkBytes q = MkBytes (joined [p, q])

instance Monoid ByteString where
  mempty = bytesOf ""
  {-# ATOMIC #-}
  mconcat bs = MkBytes (joined (map contentsOf bs))

-- The lowest byte of each character.
{-# ATOMIC #-}
bytesOf :: String -> ByteString
bytesOf s = MkBytes (packedLowBytes (packed s))

-- A character for each byte.
{-# ATOMIC #-}
charactersOf :: ByteString -> String
charactersOf (MkBytes p) = streamed p

-- The bytes themselves.
contentsOf :: ByteString -> Packed
contentsOf (MkBytes p) = p

-- The strings of some pieces, evaluated.
bytesOfPieces :: [Packed] -> [ByteString]
bytesOfPieces pieces = evaluated (map MkBytes pieces)

-- The bytes of some strings, evaluated.
bytesOfAll :: [String] -> [ByteString]
bytesOfAll strings = evaluated (map bytesOf strings)

-- The types that a byte is seen as.
class Byte a where
  fromBytes :: [a] -> ByteString
  toBytes :: ByteString -> [a]
  asByte :: Char -> a

instance Byte Char where
  fromBytes s = bytesOf s
  toBytes b = charactersOf b
  asByte c = c

instance Byte Word8 where
  fromBytes bytes = bytesOf (map (chr . fromIntegral) bytes)
  toBytes b = map (fromIntegral . ord) (charactersOf b)
  asByte c = fromIntegral (ord c)

-- A string in UTF-8.
encoded :: String -> ByteString
encoded s = bytesOf (bytes s)
  where
    bytes [] = []
    bytes (c:cs) = if c < '\x80' then c : bytes cs else map chr (sequenceFor (ord c)) ++ bytes cs
    sequenceFor code
      | code < 0x800 = spread 0xC0 1 code
      | code < 0x10000 = spread 0xE0 2 code
      | otherwise = spread 0xF0 3 code
    spread mark n code =
      mark + code `div` 64 ^ n : [0x80 + code `div` 64 ^ i `mod` 64 | i <- [n - 1, n - 2 .. 0 :: Int]]

-- The characters in some UTF-8, with Nothing for each byte that is not part of one.
decoded :: ByteString -> [Maybe Char]
decoded b = go (map ord (charactersOf b))
  where
    go [] = []
    go (first:rest)
      | first < 0x80 = Just (chr first) : go rest
      | first >= 0xF0 = gather 3 0x10000 (first - 0xF0) rest
      | first >= 0xE0 = gather 2 0x800 (first - 0xE0) rest
      | otherwise = gather 1 0x80 (first - 0xC0) rest
    gather n least high rest
      | length later == n && code >= least && code <= 0x10FFFF && not isSurrogate =
          Just (chr code) : go (drop n rest)
      | otherwise = Nothing : go rest
      where
        later = takeWhile (\byte -> byte `div` 64 == 2) (take n rest)
        code = foldl (\total byte -> 64 * total + byte - 0x80) high later
        isSurrogate = code >= 0xD800 && code < 0xE000

-- The text in some UTF-8, for writing out.
asText :: ByteString -> String
asText b = map (maybe (error "only bytes that are UTF-8 text can be written") id) (decoded b)
