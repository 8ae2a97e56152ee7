{-# LANGUAGE NoImplicitPrelude #-}
-- Characters, words and lines.
module Lazystep.String where

import Lazystep.Basics
import Lazystep.Enum
import Lazystep.Foldable
import Lazystep.List
import Lazystep.Num
import Lazystep.Order
import Lazystep.Types

-- Types that a string literal can have, with OverloadedStrings.
class IsString a where
  {-# ATOMIC #-}
  fromString :: String -> a

-- Only Char is an instance, so this constraint tells the type checker that a list is a String.
class IsChar c | -> c

instance IsChar Char

instance IsChar c => IsString [c] where
  fromString s = unsafeCoerce s

-- Splits a text at its newlines.
lines :: String -> [String]
lines "" = []
lines s = line : after rest
  where
    (line, rest) = break (== '\n') s
    after "" = []
    after (_:more) = lines more

-- Joins lines, with a newline after each.
unlines :: [String] -> String
unlines [] = ""
unlines (line:rest) = line ++ '\n' : unlines rest

-- Splits a text at its white space.
words :: String -> [String]
words "" = []
words (c:cs)
  | isSpace c = words cs
  | otherwise = (c:word) : words rest
  where (word, rest) = break isSpace cs

-- Joins words, with a space between each two.
unwords :: [String] -> String
unwords [] = ""
unwords (w:ws) = w ++ concatMap (' ' :) ws

-- Whether a character is a space, a tab, a newline or the like.
isSpace :: Char -> Bool
isSpace = primitive "isSpace"

-- Whether a character is a letter.
isAlpha :: Char -> Bool
isAlpha = primitive "isAlpha"

-- Whether a character is a letter or a number.
isAlphaNum :: Char -> Bool
isAlphaNum = primitive "isAlphaNum"

-- Whether a character is one of 0 to 9.
isDigit :: Char -> Bool
isDigit = primitive "isDigit"

-- Whether a character is one of 0 to 7.
{-# ATOMIC #-}
isOctDigit :: Char -> Bool
isOctDigit c = c >= '0' && c <= '7'

-- Whether a character is one of 0 to 9, a to f or A to F.
{-# ATOMIC #-}
isHexDigit :: Char -> Bool
isHexDigit c = isDigit c || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F'

-- The value of a decimal or hexadecimal digit.
{-# ATOMIC #-}
digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - 48
  | c >= 'a' && c <= 'f' = ord c - 87
  | c >= 'A' && c <= 'F' = ord c - 55
  | c == '\'' = error "Char.digitToInt: not a digit '\\''"
  | otherwise = error ("Char.digitToInt: not a digit '" ++ showLitChar c "'")

-- A character as it is written between quotes, before some other text.
{-# TEXT #-}
showLitChar :: Char -> String -> String
showLitChar '\\' rest = '\\' : '\\' : rest
showLitChar c rest | c >= ' ' && c <= '~' = c : rest
showLitChar c rest
  | c > '\DEL' = '\\' : showNumber (ord c) ++ separatedFrom isDigit
  | c == '\DEL' = "\\DEL" ++ rest
  | c == '\SO' = "\\SO" ++ separatedFrom (== 'H')
  | c >= '\a' && c <= '\r' = let !letter = "abtnvfr" !! (ord c - 7) in '\\' : letter : rest
  | otherwise = '\\' : controlNames !! ord c ++ rest
  where
    separatedFrom continues = case rest of
      next:_ | continues next -> "\\&" ++ rest
      _ -> rest

-- The names of the characters from '\0' to ' '.
controlNames :: [String]
controlNames =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE"
  , "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP"
  ]
