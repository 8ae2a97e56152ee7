-- Showing and reading numbers in other bases and formats.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct, showEFloat, showFFloat, showGFloat, showFloat, floatToDigits
  , readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits, fromRat, Floating (..)
  ) where

import Data.Char (digitToInt, intToDigit, isDigit, isHexDigit, isOctDigit)
import Data.List (foldl')
import Lazystep.Base (Floating (..), fractionalValue, spanNow)

-- Shows a number with its sign, given a way to show one that is not negative.
showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive d x rest
  | x < 0 = showParen (d > 6) (showChar '-' . showPositive (negate x)) rest
  | otherwise = showPositive x rest

-- A number in a base, given the digits.
{-# TEXT #-}
showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base toDigit n rest
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | n < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show n)
  | otherwise = let !d = toDigit (fromIntegral (n `rem` base))
                in if n < base then d : rest else showIntAtBase base toDigit (n `quot` base) (d : rest)

-- A number in base 10.
{-# TEXT #-}
showInt :: Integral a => a -> ShowS
showInt n rest = if n < 0 then error "Numeric.showInt: can't show negative numbers" else shows (toInteger n) rest

-- A number in base 16.
{-# TEXT #-}
showHex :: (Integral a, Show a) => a -> ShowS
showHex n rest = showIntAtBase 16 intToDigit n rest

-- A number in base 8.
{-# TEXT #-}
showOct :: (Integral a, Show a) => a -> ShowS
showOct n rest = showIntAtBase 8 intToDigit n rest

-- A number with an exponent, and the given number of decimal places or else all of them.
{-# TEXT #-}
showEFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places x rest = formatted (scientific places) x ++ rest

-- A number with no exponent, and the given number of decimal places or else all of them.
{-# TEXT #-}
showFFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat places x rest = formatted (fixed places) x ++ rest

-- showFFloat from 0.1 up to ten million, and showEFloat elsewhere.
{-# TEXT #-}
showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showGFloat places x rest = formatted general x ++ rest
  where general ds e = if e < 0 || e > 7 then scientific places ds e else fixed places ds e

-- A number as show gives it.
{-# TEXT #-}
showFloat :: RealFloat a => a -> ShowS
showFloat x rest = showGFloat Nothing x rest

-- Deals with the sign and the special values, and leaves the digits and exponent of the rest to a function.
formatted :: RealFloat a => ([Int] -> Int -> String) -> a -> String
formatted layout x
  | isNaN x = "NaN"
  | x < 0 || isNegativeZero x = '-' : formatted layout (negate x)
  | isInfinite x = "Infinity"
  | otherwise = uncurry layout (floatToDigits 10 x)

-- The number 0.ds times ten to the e, written with an exponent.
scientific :: Maybe Int -> [Int] -> Int -> String
scientific places [0] 0 = scientific places [0] 1
scientific Nothing ds e = withPoint 1 (ds ++ [0 | length ds == 1]) ++ 'e' : show (e - 1)
scientific (Just places) ds e = withPoint 1 (take kept rounded) ++ 'e' : show (e - 1 + length rounded - kept)
  where
    kept = max 0 places + 1
    rounded = roundDigits kept ds

-- The number 0.ds times ten to the e, written with no exponent.
fixed :: Maybe Int -> [Int] -> Int -> String
fixed places ds e | e < 1 = fixed places (replicate (1 - e) 0 ++ if ds == [0] then [] else ds) 1
fixed Nothing ds e = withPoint e (ds ++ replicate (e + 1 - length ds) 0)
fixed (Just places) ds e = withPoint (length rounded - max 0 places) rounded
  where rounded = roundDigits (e + max 0 places) ds

-- Digits with a point after the first n, unless none follow.
withPoint :: Int -> [Int] -> String
withPoint n ds = case splitAt n (map intToDigit ds) of
  (whole, "") -> whole
  (whole, fraction) -> whole ++ '.' : fraction

-- The first n digits, rounded with a half going to the even neighbour. A carry may add one at the front.
roundDigits :: Int -> [Int] -> [Int]
roundDigits n ds = if up then reverse (increment (reverse kept)) else kept
  where
    kept = take n (ds ++ repeat 0)
    up = case drop n ds of
      [] -> False
      d:more -> d > 5 || d == 5 && (any (/= 0) more || odd (last kept))
    increment [] = [1]
    increment (9:higher) = 0 : increment higher
    increment (d:higher) = d + 1 : higher

-- The digits and the exponent of a number that is not negative. In base 10 they are the fewest that identify it.
{-# ATOMIC #-}
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits _ 0 = ([0], 0)
floatToDigits 10 x = (map digitToInt (shortestDigits x), decimalExponent x)
floatToDigits base x = (take (floatDigits x) (expand (exact / radix ^^ e)), e)
  where
    exact = toRational x
    radix = fromInteger base
    e = until (\k -> radix ^^ k > exact) (+ 1) (until (\k -> radix ^^ k <= exact) (subtract 1) 0)
    expand 0 = []
    expand r = let (d, part) = properFraction (r * radix) in d : expand part

-- The fewest decimal digits that identify a floating-point number.
shortestDigits :: a -> String
shortestDigits = primitive "digits"

-- Where the point goes among those digits.
decimalExponent :: a -> Int
decimalExponent = primitive "decimalExponent"

-- Reads a number with its sign, given a way to read one without.
{-# ATOMIC #-}
readSigned :: Real a => ReadS a -> ReadS a
readSigned readPositive s = readParen False signed s
  where
    signed t = unsigned t ++ [(negate n, rest) | ("-", u) <- lex t, (n, rest) <- unsigned u]
    unsigned t = [(n, rest) | (token, rest) <- lex t, (n, "") <- readPositive token]

-- Reads a number in a base, given a test for a digit and its value.
{-# ATOMIC #-}
readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid value s = case spanNow isValid s of
  ("", _) -> []
  (ds, rest) -> let !n = foldl' (\acc d -> acc * base + fromIntegral (value d)) 0 ds in [(n, rest)]

-- Reads a number in base 10.
{-# ATOMIC #-}
readDec :: (Eq a, Num a) => ReadS a
readDec s = readInt 10 isDigit digitToInt s

-- Reads a number in base 8.
{-# ATOMIC #-}
readOct :: (Eq a, Num a) => ReadS a
readOct s = readInt 8 isOctDigit digitToInt s

-- Reads a number in base 16.
{-# ATOMIC #-}
readHex :: (Eq a, Num a) => ReadS a
readHex s = readInt 16 isHexDigit digitToInt s

-- Reads a decimal number that has no sign.
{-# ATOMIC #-}
readFloat :: RealFrac a => ReadS a
readFloat s = [(x, rest) | (token@(c:_), rest) <- lex s, isDigit c, Just !x <- [fractionalValue token]]

-- Reads one or more decimal digits.
{-# ATOMIC #-}
lexDigits :: ReadS String
lexDigits s = [found | found@(_:_, _) <- [spanNow isDigit s]]

-- The floating-point number nearest to a fraction.
fromRat :: RealFloat a => Rational -> a
fromRat r = fromRational r
