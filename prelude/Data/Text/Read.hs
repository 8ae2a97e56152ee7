-- Numbers from the front of a text.
module Data.Text.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Char (isDigit, isHexDigit, toLower)
import Lazystep.Base (digitsValue, fractionalValue, lexNumber)
import Lazystep.Packed
import Lazystep.Text

-- A parser, which gives a complaint, or a value and the rest of the text.
type Reader a = Text -> Either String (a, Text)

-- Digits in base 10.
{-# ATOMIC #-}
decimal :: Integral a => Reader a
decimal (MkText p) = digitsIn 10 isDigit "digit" p

-- Digits in base 16, perhaps after 0x.
{-# ATOMIC #-}
hexadecimal :: Integral a => Reader a
hexadecimal (MkText p) = digitsIn 16 isHexDigit "hexadecimal digit" (if hasPrefix then from 2 p else p)
  where hasPrefix = map toLower (take 2 (streamed p)) == "0x"

-- At least one digit in a base.
digitsIn :: Num a => Integer -> (Char -> Bool) -> String -> Packed -> Either String (a, Text)
digitsIn base isValid what p = case leading isValid p of
  0 -> Left ("input does not start with a " ++ what)
  n -> found (fromInteger (digitsValue base (unpacked (packedSlice p 0 n)))) (from n p)

-- A success, with both its parts evaluated.
found :: a -> Packed -> Either String (a, Text)
found !x rest = let !text = MkText rest in Right (x, text)

-- Allows a sign before a number.
{-# ATOMIC #-}
signed :: Num a => Reader a -> Reader a
signed number text@(MkText p) = case unpacked (packedSlice p 0 1) of
  "-" -> afterSign >>= \(n, MkText rest) -> found (negate n) rest
  "+" -> afterSign
  _ -> number text
  where afterSign = number $! MkText (from 1 p)

-- A number with an optional sign, fraction and exponent.
{-# ATOMIC #-}
rational :: Fractional a => Reader a
rational text = signed unsigned text
  where
    -- The extra zero keeps 0x and 0o from being read as prefixes.
    unsigned (MkText p)
      | s@(c:_) <- streamed p, isDigit c, (token, _) <- lexNumber ('0' : s), Just x <- fractionalValue token =
          found x (from (length token - 1) p)
    unsigned _ = Left "input does not start with a digit"

-- rational, for a Double.
{-# ATOMIC #-}
double :: Reader Double
double text = rational text
