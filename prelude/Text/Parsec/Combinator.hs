-- Ways to build parsers from other parsers.
module Text.Parsec.Combinator (module Text.Parsec.Combinator, lookAhead) where

import Control.Monad
import Text.Parsec.Prim

-- The first of some parsers that gets anywhere.
choice :: Stream s m t => [ParsecT s u m a] -> ParsecT s u m a
choice ps = foldr (<|>) mzero ps

-- A parser, or a value in its absence.
option :: Stream s m t => a -> ParsecT s u m a -> ParsecT s u m a
option x p = p <|> return x

-- A parser, or Nothing in its absence.
optionMaybe :: Stream s m t => ParsecT s u m a -> ParsecT s u m (Maybe a)
optionMaybe p = option Nothing (fmap Just p)

-- Skips something if it is there.
optional :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
optional p = option () (void p)

-- Something with an opening and a closing part.
between :: Stream s m t => ParsecT s u m open -> ParsecT s u m close -> ParsecT s u m a -> ParsecT s u m a
between open close p = open *> p <* close

-- Exactly so many times.
count :: Stream s m t => Int -> ParsecT s u m a -> ParsecT s u m [a]
count n p = replicateM n p

-- Once or more.
many1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m [a]
many1 p = liftM2 (:) p (many p)

-- many1, without the results.
skipMany1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
skipMany1 p = p >> skipMany p

-- Any number of things with a separator between each two.
sepBy :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepBy p sep = option [] (sepBy1 p sep)

-- One or more things with a separator between each two.
sepBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepBy1 p sep = liftM2 (:) p (many (sep >> p))

-- Any number of things with a separator after each.
endBy :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
endBy p sep = many (p <* sep)

-- One or more things with a separator after each.
endBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
endBy1 p sep = many1 (p <* sep)

-- sepBy, allowing a separator at the end.
sepEndBy :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepEndBy p sep = option [] (sepEndBy1 p sep)

-- sepBy1, allowing a separator at the end.
sepEndBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepEndBy1 p sep = liftM2 (:) p (option [] (sep >> sepEndBy p sep))

-- chainl1, or a value if there is no operand.
chainl :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainl p op x = option x (chainl1 p op)

-- Operands joined by operators that group to the left.
chainl1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
chainl1 p op = p >>= more
  where more x = option x (op >>= \f -> p >>= \y -> more (f x y))

-- chainr1, or a value if there is no operand.
chainr :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainr p op x = option x (chainr1 p op)

-- Operands joined by operators that group to the right.
chainr1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
chainr1 p op = p >>= \x -> option x (op >>= \f -> fmap (f x) (chainr1 p op))

-- Things up to a terminator, which is consumed too.
manyTill :: Stream s m t => ParsecT s u m a -> ParsecT s u m end -> ParsecT s u m [a]
manyTill p end = ([] <$ end) <|> liftM2 (:) p (manyTill p end)

-- Succeeds, consuming nothing, only where a parser fails.
notFollowedBy :: (Stream s m t, Show a) => ParsecT s u m a -> ParsecT s u m ()
notFollowedBy p = try (option () (try p >>= unexpected . show))

-- Any one token. The position stays as it is.
anyToken :: (Stream s m t, Show t) => ParsecT s u m t
anyToken = tokenPrim show (\place _ _ -> place) Just

-- The end of the input.
eof :: (Stream s m t, Show t) => ParsecT s u m ()
eof = notFollowedBy anyToken <?> "end of input"
