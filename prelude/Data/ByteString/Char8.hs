-- Strings of bytes, each seen as a character. Import this module qualified.
module Data.ByteString.Char8 (module Data.ByteString.Char8, module Exported) where

import Prelude (Int, Integer, Maybe (..), Monad (..), Num (..), ($!))
import Data.Char (isDigit, isSpace)
import qualified Data.List as List
import Lazystep.Base (digitsValue, strictPair)
import Lazystep.ByteString as Exported
import Lazystep.Bytes
import Lazystep.Bytes.Char as Exported hiding (bytesIn)
import Lazystep.Packed

-- Splits at newlines.
{-# ATOMIC #-}
lines :: ByteString -> [ByteString]
lines (MkBytes p) = bytesOfPieces (packedLines p)

-- Splits at white space.
{-# ATOMIC #-}
words :: ByteString -> [ByteString]
words (MkBytes p) = bytesOfPieces (packedWords p)

-- Joins lines, with a newline after each.
{-# ATOMIC #-}
unlines :: [ByteString] -> ByteString
unlines bs = MkBytes (packedUnlines (List.map contentsOf bs))

-- Joins words, with a space between each two.
{-# ATOMIC #-}
unwords :: [ByteString] -> ByteString
unwords bs = intercalate (pack " ") bs

-- The number at the front, with an optional sign, and the rest.
{-# ATOMIC #-}
readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger (MkBytes p) = case unpacked (packedSlice p 0 1) of
  "-" -> number (-1) (from 1 p)
  "+" -> number 1 (from 1 p)
  _ -> number 1 p
  where
    number sign q = case leading isDigit q of
      0 -> Nothing
      n -> Just $! strictPair (sign * digitsValue 10 (unpacked (packedSlice q 0 n))) (MkBytes (from n q))

-- readInteger, for an Int.
{-# ATOMIC #-}
readInt :: ByteString -> Maybe (Int, ByteString)
readInt b = readInteger b >>= \(n, rest) -> Just $! strictPair (fromInteger n) rest

-- Without white space at the start.
{-# ATOMIC #-}
dropSpace :: ByteString -> ByteString
dropSpace b = dropWhile isSpace b

-- Without white space at either end.
{-# ATOMIC #-}
strip :: ByteString -> ByteString
strip b = dropWhileEnd isSpace (dropSpace b)
