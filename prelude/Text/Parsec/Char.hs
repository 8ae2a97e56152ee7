{-# LANGUAGE FlexibleContexts #-}
-- Parsers of characters.
module Text.Parsec.Char where

import Data.Char
import Text.Parsec.Pos
import Text.Parsec.Prim

-- One character that passes a test.
satisfy :: Stream s m Char => (Char -> Bool) -> ParsecT s u m Char
satisfy test = tokenPrim (\c -> show [c]) (\place c _ -> updatePosChar place c) accept
  where accept c = if test c then Just c else Nothing

-- Exactly these characters.
string :: Stream s m Char => String -> ParsecT s u m String
string wanted = tokens show updatePosString wanted

-- Any one character.
anyChar :: Stream s m Char => ParsecT s u m Char
anyChar = satisfy (const True)

-- Exactly this character.
char :: Stream s m Char => Char -> ParsecT s u m Char
char c = satisfy (== c) <?> show [c]

-- One of these characters.
oneOf :: Stream s m Char => String -> ParsecT s u m Char
oneOf cs = satisfy (`elem` cs)

-- A character that is none of these.
noneOf :: Stream s m Char => String -> ParsecT s u m Char
noneOf cs = satisfy (`notElem` cs)

-- A letter of any alphabet.
letter :: Stream s m Char => ParsecT s u m Char
letter = satisfy isAlpha <?> "letter"

-- A capital letter.
upper :: Stream s m Char => ParsecT s u m Char
upper = satisfy isUpper <?> "uppercase letter"

-- A small letter.
lower :: Stream s m Char => ParsecT s u m Char
lower = satisfy isLower <?> "lowercase letter"

-- A decimal digit.
digit :: Stream s m Char => ParsecT s u m Char
digit = satisfy isDigit <?> "digit"

-- A digit in base 16.
hexDigit :: Stream s m Char => ParsecT s u m Char
hexDigit = satisfy isHexDigit <?> "hexadecimal digit"

-- A digit in base 8.
octDigit :: Stream s m Char => ParsecT s u m Char
octDigit = satisfy isOctDigit <?> "octal digit"

-- A letter or a digit.
alphaNum :: Stream s m Char => ParsecT s u m Char
alphaNum = satisfy isAlphaNum <?> "letter or digit"

-- One character of white space.
space :: Stream s m Char => ParsecT s u m Char
space = satisfy isSpace <?> "space"

-- Any amount of white space.
spaces :: Stream s m Char => ParsecT s u m ()
spaces = skipMany space <?> "white space"

-- A line feed.
newline :: Stream s m Char => ParsecT s u m Char
newline = char '\n' <?> "lf new-line"

-- A tab character.
tab :: Stream s m Char => ParsecT s u m Char
tab = char '\t' <?> "tab"

-- A carriage return and a line feed.
crlf :: Stream s m Char => ParsecT s u m Char
crlf = char '\r' *> char '\n' <?> "crlf new-line"

-- A line feed, perhaps after a carriage return.
endOfLine :: Stream s m Char => ParsecT s u m Char
endOfLine = newline <|> crlf <?> "new-line"
