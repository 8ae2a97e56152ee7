{-# LANGUAGE FlexibleContexts #-}
-- Parsers of numbers, characters and strings as Haskell writes them.
module Lazystep.Parsec.Literal where

import Data.Char (chr, ord)
import Lazystep.Base (controlNames, digitsValue)
import Text.Parsec

-- Digits in a base.
digitsIn :: Stream s m Char => Integer -> ParsecT s u m Char -> ParsecT s u m Integer
digitsIn base oneDigit = fmap (digitsValue base) (many1 oneDigit)

-- Digits in base 10.
decimalDigits :: Stream s m Char => ParsecT s u m Integer
decimalDigits = digitsIn 10 digit

-- An x, and digits in base 16.
hexadecimalDigits :: Stream s m Char => ParsecT s u m Integer
hexadecimalDigits = oneOf "xX" >> digitsIn 16 hexDigit

-- An o, and digits in base 8.
octalDigits :: Stream s m Char => ParsecT s u m Integer
octalDigits = oneOf "oO" >> digitsIn 8 octDigit

-- A whole number with no sign, in any of the three bases.
unsigned :: Stream s m Char => ParsecT s u m Integer
unsigned = (char '0' >> option 0 (hexadecimalDigits <|> octalDigits <|> decimalDigits) <?> "") <|> decimalDigits

-- A sign, or none, as a function.
sign :: Stream s m Char => ParsecT s u m (Integer -> Integer)
sign = option id (negate <$ char '-' <|> id <$ char '+')

-- A fraction, an exponent or both, given the whole part before them.
floatAfter :: Stream s m Char => Integer -> ParsecT s u m Double
floatAfter whole = fmap (read . (show whole ++)) (((++) <$> fraction <*> option "" scale) <|> scale)
  where
    fraction = (:) <$> char '.' <*> (many1 digit <?> "fraction") <?> "fraction"
    scale = do { oneOf "eE"; f <- sign; n <- decimalDigits <?> "exponent"; return ('e' : show (f n)) } <?> "exponent"

-- A whole number or a floating one, with no sign.
wholeOrFloat :: Stream s m Char => ParsecT s u m (Either Integer Double)
wholeOrFloat = (char '0' >> afterZero) <|> inDecimal
  where
    afterZero = fmap Left (hexadecimalDigits <|> octalDigits) <|> inDecimal <|> perhapsFloat 0
    inDecimal = decimalDigits >>= perhapsFloat
    perhapsFloat n = option (Left n) (fmap Right (floatAfter n))

-- A character between single quotes.
quotedChar :: Stream s m Char => ParsecT s u m Char
quotedChar = between (char '\'') (char '\'' <?> "end of character") (inside <?> "literal character")
  where inside = unescaped '\'' <|> (char '\\' >> escape)

-- Characters between double quotes.
quotedString :: Stream s m Char => ParsecT s u m String
quotedString = fmap concat (between (char '"') (char '"' <?> "end of string") (many (piece <?> "string character")))
  where
    piece = fmap (: "") (unescaped '"') <|> (char '\\' >> (gap <|> "" <$ char '&' <|> fmap (: "") escape))
    gap = "" <$ many1 space <* (char '\\' <?> "end of string gap")

-- A character that stands for itself between these quotes.
unescaped :: Stream s m Char => Char -> ParsecT s u m Char
unescaped quote = satisfy (\c -> c /= quote && c /= '\\' && c > '\SUB')

-- What follows a backslash.
escape :: Stream s m Char => ParsecT s u m Char
escape = single <|> numeric <|> named <|> control <?> "escape code"
  where
    single = choice [meant <$ char c | (c, meant) <- zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'"]
    numeric = do
      n <- decimalDigits <|> (char 'o' >> digitsIn 8 octDigit) <|> (char 'x' >> digitsIn 16 hexDigit)
      if n > 1114111 then fail "invalid escape sequence" else return (chr (fromInteger n))
    named = choice [try (c <$ string name) | (name, c) <- ("DEL", '\DEL') : zip controlNames ['\NUL' ..]]
    control = char '^' >> fmap (\c -> chr (ord c - 64)) upper
