-- Numbers from the front of a text.
module Data.Text.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Char (isDigit, isHexDigit, toLower)
import Lazystep.Base (digitsValue, fractionalValue, lexNumber)
import Lazystep.Text

-- A parser, which gives a complaint, or a value and the rest of the text.
type Reader a = Text -> Either String (a, Text)

-- Digits in base 10.
{-# ATOMIC #-}
decimal :: Integral a => Reader a
decimal (MkText s) = digitsIn 10 isDigit "digit" s

-- Digits in base 16, perhaps after 0x.
{-# ATOMIC #-}
hexadecimal :: Integral a => Reader a
hexadecimal (MkText s) = digitsIn 16 isHexDigit "hexadecimal digit" (if hasPrefix then drop 2 s else s)
  where hasPrefix = map toLower (take 2 s) == "0x"

-- At least one digit in a base.
digitsIn :: Num a => Integer -> (Char -> Bool) -> String -> String -> Either String (a, Text)
digitsIn base isValid what s = case span isValid s of
  ("", _) -> Left ("input does not start with a " ++ what)
  (digits, rest) -> found (fromInteger (digitsValue base digits)) rest

-- A success, with both its parts evaluated.
found :: a -> String -> Either String (a, Text)
found !x rest = let !text = MkText rest in Right (x, text)

-- Allows a sign before a number.
{-# ATOMIC #-}
signed :: Num a => Reader a -> Reader a
signed number (MkText ('-':s)) = number (MkText s) >>= \(n, MkText rest) -> found (negate n) rest
signed number (MkText ('+':s)) = number (MkText s)
signed number text = number text

-- A number with an optional sign, fraction and exponent.
{-# ATOMIC #-}
rational :: Fractional a => Reader a
rational text = signed unsigned text
  where
    -- The extra zero keeps 0x and 0o from being read as prefixes.
    unsigned (MkText s@(c:_)) | isDigit c, (token, rest) <- lexNumber ('0' : s), Just x <- fractionalValue token =
      found x rest
    unsigned _ = Left "input does not start with a digit"

-- rational, for a Double.
{-# ATOMIC #-}
double :: Reader Double
double text = rational text
