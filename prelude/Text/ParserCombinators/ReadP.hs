-- Parsers that try all their alternatives at once, after Claessen's "Parallel Parsing Processes".
module Text.ParserCombinators.ReadP (ReadP, ReadS, module Text.ParserCombinators.ReadP) where

import Control.Monad
import Data.Char (isSpace)
import Lazystep.ReadP

infixr 5 +++, <++

-- Every way to parse a front part of a text, shortest first, each with the text that is left.
readP_to_S :: ReadP a -> ReadS a
readP_to_S p s = results (process p) s

-- The parser of a function that lists its parses.
readS_to_P :: ReadS a -> ReadP a
readS_to_P parse = do { s <- look; choice [x <$ count (length s - length rest) get | (x, rest) <- parse s] }

-- The next character.
get :: ReadP Char
get = ReadP Get

-- The rest of the input, which stays unread.
look :: ReadP String
look = ReadP Look

-- Always fails.
pfail :: ReadP a
pfail = mzero

-- Succeeds at the end of the input.
eof :: ReadP ()
eof = look >>= guard . null

-- The parses of both parsers.
(+++) :: ReadP a -> ReadP a -> ReadP a
p +++ q = mplus p q

-- The parses of the first parser, or of the second if the first has none.
(<++) :: ReadP a -> ReadP a -> ReadP a
p <++ q = do { s <- look; if null (readP_to_S p s) then q else p }

-- A parser's result with the text that it read.
gather :: ReadP a -> ReadP (String, a)
gather p = do { before <- look; x <- p; after <- look; return (take (length before - length after) before, x) }

-- A character that passes a test.
satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = mfilter test get

-- One given character.
char :: Char -> ReadP Char
char c = satisfy (== c)

-- A given string.
string :: String -> ReadP String
string s = mapM char s

-- All the next characters that pass a test.
munch :: (Char -> Bool) -> ReadP String
munch test = look >>= string . takeWhile test

-- munch, with at least one character.
munch1 :: (Char -> Bool) -> ReadP String
munch1 test = liftM2 (:) (satisfy test) (munch test)

-- Skips all the white space.
skipSpaces :: ReadP ()
skipSpaces = void (munch isSpace)

-- The parses of all the parsers.
choice :: [ReadP a] -> ReadP a
choice ps = foldr (+++) pfail ps

-- Exactly n.
count :: Int -> ReadP a -> ReadP [a]
count n p = replicateM n p

-- A parser between two others.
between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close p = open *> p <* close

-- A parser, or a default.
option :: a -> ReadP a -> ReadP a
option x p = p +++ return x

-- One or none, ignoring the result.
optional :: ReadP a -> ReadP ()
optional p = option () (void p)

-- Zero or more.
many :: ReadP a -> ReadP [a]
many p = return [] +++ many1 p

-- One or more.
many1 :: ReadP a -> ReadP [a]
many1 p = liftM2 (:) p (many p)

-- many, ignoring the results.
skipMany :: ReadP a -> ReadP ()
skipMany p = void (many p)

-- many1, ignoring the results.
skipMany1 :: ReadP a -> ReadP ()
skipMany1 p = void (many1 p)

-- Zero or more, with a separator between each two.
sepBy :: ReadP a -> ReadP sep -> ReadP [a]
sepBy p sep = option [] (sepBy1 p sep)

-- One or more, with a separator between each two.
sepBy1 :: ReadP a -> ReadP sep -> ReadP [a]
sepBy1 p sep = liftM2 (:) p (many (sep *> p))

-- Zero or more, each followed by a terminator.
endBy :: ReadP a -> ReadP end -> ReadP [a]
endBy p end = many (p <* end)

-- One or more, each followed by a terminator.
endBy1 :: ReadP a -> ReadP end -> ReadP [a]
endBy1 p end = many1 (p <* end)

-- Operands with operators between them, grouped to the left.
chainl1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 p op = p >>= extend
  where extend x = option x (do { f <- op; y <- p; extend (f x y) })

-- Operands with operators between them, grouped to the right.
chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainr1 p op = p >>= \x -> option x (do { f <- op; y <- chainr1 p op; return (f x y) })

-- chainl1, with a default for no operands.
chainl :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl p op x = option x (chainl1 p op)

-- chainr1, with a default for no operands.
chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainr p op x = option x (chainr1 p op)

-- Zero or more, up to the first place where a terminator parses.
manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill p end = ([] <$ end) <++ liftM2 (:) p (manyTill p end)
