-- Parsers that are told the precedence around them, for instances of Read.
module Text.ParserCombinators.ReadPrec (ReadPrec, module Text.ParserCombinators.ReadPrec) where

import Data.List (sortOn)
import Lazystep.Alternative
import Lazystep.Read (ReadPrec (..))
import Text.ParserCombinators.ReadP (ReadP, readP_to_S, readS_to_P)

infixr 5 +++, <++

type Prec = Int

instance Functor ReadPrec where
  fmap f p = p >>= \x -> return (f x)

instance Applicative ReadPrec where
  pure x = ReadPrec (\_ s -> [(x, s)])
  pf <*> px = pf >>= \f -> fmap f px

instance Monad ReadPrec where
  p >>= f = ReadPrec readBoth
    where readBoth d s = [found | (x, rest) <- readPrec_to_S p d s, found <- readPrec_to_S (f x) d rest]

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  p <|> q = p +++ q

instance MonadPlus ReadPrec

-- The lowest precedence.
minPrec :: Prec
minPrec = 0

-- A parser that ignores the precedence.
lift :: ReadP a -> ReadPrec a
lift p = ReadPrec (\_ -> readP_to_S p)

-- A parser at a precedence, which fails where the precedence around it is higher.
prec :: Prec -> ReadPrec a -> ReadPrec a
prec n (ReadPrec p) = ReadPrec (\d s -> if d <= n then p n s else [])

-- A parser at the next precedence up.
step :: ReadPrec a -> ReadPrec a
step (ReadPrec p) = ReadPrec (\d -> p (d + 1))

-- A parser at the lowest precedence.
reset :: ReadPrec a -> ReadPrec a
reset (ReadPrec p) = ReadPrec (\_ -> p minPrec)

-- The next character.
get :: ReadPrec Char
get = ReadPrec (\_ s -> [(c, rest) | c:rest <- [s]])

-- The rest of the input, which stays unread.
look :: ReadPrec String
look = ReadPrec (\_ s -> [(s, s)])

-- The parser that always fails.
pfail :: ReadPrec a
pfail = ReadPrec (\_ _ -> [])

-- The results of both parsers.
(+++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec p +++ ReadPrec q = ReadPrec (\d s -> shortestFirst (p d s ++ q d s))
  where
    shortestFirst found@(_:_:_) = sortOn (negate . length . snd) found
    shortestFirst found = found

-- The results of the first parser, or if it has none those of the second.
(<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec p <++ ReadPrec q = ReadPrec (\d s -> case p d s of { [] -> q d s; found -> found })

-- The results of all the parsers.
choice :: [ReadPrec a] -> ReadPrec a
choice ps = foldr (+++) pfail ps

-- A parser as a function like readsPrec.
readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (ReadPrec p) d = p d

-- A function like readsPrec as a parser.
readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec p = ReadPrec p

-- A parser as a ReadP for each precedence.
readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (ReadPrec p) d = readS_to_P (p d)

-- A ReadP for each precedence as a parser.
readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec p = ReadPrec (readP_to_S . p)
