-- Parser combinators over strings.
module Text.Parsec
  ( module Text.Parsec
  , Parsec, runParser, (<|>), (<?>), try, lookAhead, many, unexpected, satisfy, string, eof
  , getInput, getPosition, getState, modifyState
  , ParseError, errorPos, SourcePos, SourceName, Line, Column, sourceName, sourceLine, sourceColumn
  ) where

import Control.Monad
import Data.Char
import Lazystep.Parsec.Error
import Lazystep.Parsec.Parser

-- Runs a parser that has no state. The name is for errors.
parse :: Parsec s () a -> SourceName -> s -> Either ParseError a
parse p name text = runParser p () name text

-- Prints what a parser makes of some text.
parseTest :: Show a => Parsec s () a -> s -> IO ()
parseTest p text = either (\problem -> putStr "parse error at " >> print problem) print (parse p "" text)

-- Replaces the user's state.
putState :: u -> Parsec s u ()
putState user = modifyState (const user)

-- The same as <?>.
label :: Parsec s u a -> String -> Parsec s u a
label p what = p <?> what

-- The first of some parsers that gets anywhere.
choice :: [Parsec s u a] -> Parsec s u a
choice ps = foldr (<|>) mzero ps

-- A parser, or a value in its absence.
option :: a -> Parsec s u a -> Parsec s u a
option x p = p <|> return x

-- A parser, or Nothing in its absence.
optionMaybe :: Parsec s u a -> Parsec s u (Maybe a)
optionMaybe p = option Nothing (fmap Just p)

-- Skips something if it is there.
optional :: Parsec s u a -> Parsec s u ()
optional p = option () (void p)

-- Something with an opening and a closing part.
between :: Parsec s u open -> Parsec s u close -> Parsec s u a -> Parsec s u a
between open close p = open *> p <* close

-- Exactly so many times.
count :: Int -> Parsec s u a -> Parsec s u [a]
count n p = replicateM n p

-- Once or more.
many1 :: Parsec s u a -> Parsec s u [a]
many1 p = liftM2 (:) p (many p)

-- many, without the results.
skipMany :: Parsec s u a -> Parsec s u ()
skipMany p = void (many p)

-- many1, without the results.
skipMany1 :: Parsec s u a -> Parsec s u ()
skipMany1 p = p >> skipMany p

-- Any number of things with a separator between each two.
sepBy :: Parsec s u a -> Parsec s u sep -> Parsec s u [a]
sepBy p sep = option [] (sepBy1 p sep)

-- One or more things with a separator between each two.
sepBy1 :: Parsec s u a -> Parsec s u sep -> Parsec s u [a]
sepBy1 p sep = liftM2 (:) p (many (sep >> p))

-- Any number of things with a separator after each.
endBy :: Parsec s u a -> Parsec s u sep -> Parsec s u [a]
endBy p sep = many (p <* sep)

-- One or more things with a separator after each.
endBy1 :: Parsec s u a -> Parsec s u sep -> Parsec s u [a]
endBy1 p sep = many1 (p <* sep)

-- sepBy, allowing a separator at the end.
sepEndBy :: Parsec s u a -> Parsec s u sep -> Parsec s u [a]
sepEndBy p sep = option [] (sepEndBy1 p sep)

-- sepBy1, allowing a separator at the end.
sepEndBy1 :: Parsec s u a -> Parsec s u sep -> Parsec s u [a]
sepEndBy1 p sep = liftM2 (:) p (option [] (sep >> sepEndBy p sep))

-- Operands joined by operators that group to the left.
chainl1 :: Parsec s u a -> Parsec s u (a -> a -> a) -> Parsec s u a
chainl1 p op = p >>= more
  where more x = option x (op >>= \f -> p >>= \y -> more (f x y))

-- Operands joined by operators that group to the right.
chainr1 :: Parsec s u a -> Parsec s u (a -> a -> a) -> Parsec s u a
chainr1 p op = p >>= \x -> option x (op >>= \f -> fmap (f x) (chainr1 p op))

-- Things up to a terminator, which is consumed too.
manyTill :: Parsec s u a -> Parsec s u end -> Parsec s u [a]
manyTill p end = ([] <$ end) <|> liftM2 (:) p (manyTill p end)

-- Succeeds, consuming nothing, only where a parser fails.
notFollowedBy :: Show a => Parsec s u a -> Parsec s u ()
notFollowedBy p = try (option () (try p >>= unexpected . show))

-- Any one character.
anyChar :: Parsec String u Char
anyChar = satisfy (const True)

-- Exactly this character.
char :: Char -> Parsec String u Char
char c = satisfy (== c) <?> show [c]

-- One of these characters.
oneOf :: String -> Parsec String u Char
oneOf cs = satisfy (`elem` cs)

-- A character that is none of these.
noneOf :: String -> Parsec String u Char
noneOf cs = satisfy (`notElem` cs)

-- A letter of any alphabet.
letter :: Parsec String u Char
letter = satisfy isAlpha <?> "letter"

-- A capital letter.
upper :: Parsec String u Char
upper = satisfy isUpper <?> "uppercase letter"

-- A small letter.
lower :: Parsec String u Char
lower = satisfy isLower <?> "lowercase letter"

-- A decimal digit.
digit :: Parsec String u Char
digit = satisfy isDigit <?> "digit"

-- A digit in base 16.
hexDigit :: Parsec String u Char
hexDigit = satisfy isHexDigit <?> "hexadecimal digit"

-- A letter or a digit.
alphaNum :: Parsec String u Char
alphaNum = satisfy isAlphaNum <?> "letter or digit"

-- One character of white space.
space :: Parsec String u Char
space = satisfy isSpace <?> "space"

-- Any amount of white space.
spaces :: Parsec String u ()
spaces = skipMany space <?> "white space"

-- A line feed.
newline :: Parsec String u Char
newline = char '\n' <?> "lf new-line"

-- A line feed, perhaps after a carriage return.
endOfLine :: Parsec String u Char
endOfLine = newline <|> (char '\r' >> char '\n') <?> "new-line"

-- A tab character.
tab :: Parsec String u Char
tab = char '\t' <?> "tab"

-- A digit in base 8.
octDigit :: Parsec String u Char
octDigit = satisfy isOctDigit <?> "octal digit"

-- chainl1, or a value if there is no operand.
chainl :: Parsec s u a -> Parsec s u (a -> a -> a) -> a -> Parsec s u a
chainl p op x = option x (chainl1 p op)

-- chainr1, or a value if there is no operand.
chainr :: Parsec s u a -> Parsec s u (a -> a -> a) -> a -> Parsec s u a
chainr p op x = option x (chainr1 p op)

-- The older name of putState.
setState :: u -> Parsec s u ()
setState user = putState user

-- The older name of modifyState.
updateState :: (u -> u) -> Parsec s u ()
updateState f = modifyState f
