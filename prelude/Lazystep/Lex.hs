{-# LANGUAGE NoImplicitPrelude #-}
-- Cutting text into Haskell's tokens, for read.
module Lazystep.Lex where

import Lazystep.Basics
import Lazystep.Enum
import Lazystep.Foldable
import Lazystep.Integral
import Lazystep.List
import Lazystep.Num
import Lazystep.Order
import Lazystep.Strict
import Lazystep.String
import Lazystep.Types

-- A parser: every way to read a value from the front of a text, each with the text that is left.
type ReadS a = String -> [(a, String)]

-- The first token of a text, after any white space. At the end of the text the token is empty.
{-# ATOMIC #-}
lex :: ReadS String
lex "" = [("", "")]
lex s@(c:cs)
  | isSpace c = lex cs
  | isDigit c = [lexNumber s]
  | isAlpha c || c == '_' = [spanNow isNameChar s]
  | c `elem` ",()[]{};`" = [([c], cs)]
  | isSymbolChar c = [spanNow isSymbolChar s]
  | c == '\'' = [upTo rest | (_, rest) <- readsCharBody cs]
  | c == '"' = [upTo rest | (_, rest) <- readsStringBody cs]
  | otherwise = []
  where
    isNameChar x = isAlphaNum x || x == '_' || x == '\''
    isSymbolChar x = x `elem` "!#$%&*+./<=>?@\\^|-~:" || x > '\DEL' && not (isAlphaNum x || isSpace x)
    upTo rest = (take (length s - length rest) s, rest)

-- The numeral at the front of a text that starts with a digit.
lexNumber :: String -> (String, String)
lexNumber ('0':x:s@(d:_))
  | (x == 'x' || x == 'X') && isHexDigit d = withDigits isHexDigit ['0', x] s (,)
  | (x == 'o' || x == 'O') && isOctDigit d = withDigits isOctDigit ['0', x] s (,)
lexNumber s = withDigits isDigit "" s fraction
  where
    fraction token ('.':rest@(d:_)) | isDigit d = withDigits isDigit (token ++ ".") rest scale
    fraction token rest = scale token rest
    scale token (e:rest) | e == 'e' || e == 'E', Just (sign, more) <- signed rest =
      withDigits isDigit (token ++ e : sign) more (,)
    scale token rest = (token, rest)
    signed rest@(d:_) | isDigit d = Just ("", rest)
    signed (sign:rest@(d:_)) | (sign == '-' || sign == '+') && isDigit d = Just ([sign], rest)
    signed _ = Nothing

-- Adds a run of digits to a token, and carries on with the token and the rest.
withDigits :: (Char -> Bool) -> String -> String -> (String -> String -> r) -> r
withDigits isValid token s continue = case spanNow isValid s of
  (digits, rest) -> continue (token ++ digits) rest

-- The value of some digits in a base.
digitsValue :: Integer -> String -> Integer
digitsValue base digits = foldl' (\n d -> n * base + toInteger (digitToInt d)) 0 digits

-- The rest of a character literal, after its opening quote.
readsCharBody :: ReadS Char
readsCharBody ('\'':_) = []
readsCharBody s = [(c, rest) | (c, '\'':rest) <- readLitChar s]

-- The rest of a string literal, after its opening quote.
readsStringBody :: ReadS String
readsStringBody ('"':rest) = [("", rest)]
readsStringBody ('\\':'&':rest) = readsStringBody rest
readsStringBody ('\\':c:gap) | isSpace c = [found | '\\':rest <- [dropWhile isSpace gap], found <- readsStringBody rest]
readsStringBody s = [(c:cs, rest) | (c, more) <- readLitChar s, (cs, rest) <- readsStringBody more]

-- One character as it is written between quotes.
{-# ATOMIC #-}
readLitChar :: ReadS Char
readLitChar "" = []
readLitChar ('\\':s) = readsEscape s
readLitChar (c:rest) = [(c, rest)]

-- The rest of an escape, after its backslash.
readsEscape :: ReadS Char
readsEscape s = case s of
  c:rest | Just meant <- lookup c (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") -> [(meant, rest)]
  '^':c:rest | c >= '@' && c <= '_' -> [(chr (ord c - 64), rest)]
  'x':rest -> numeric 16 isHexDigit rest
  'o':rest -> numeric 8 isOctDigit rest
  d:_ | isDigit d -> numeric 10 isDigit s
  _ -> take 1 [(c, drop (length name) s) | (name, c) <- names, take (length name) s == name]
  where
    names = ("DEL", '\DEL') : zip controlNames ['\NUL' ..]
    numeric base isValid text =
      [ (c, rest)
      | (digits@(_:_), rest) <- [spanNow isValid text]
      , let n = digitsValue base digits
      , n <= 1114111
      , !c <- [chr (fromInteger n)]
      ]
