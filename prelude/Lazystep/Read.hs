{-# LANGUAGE NoImplicitPrelude #-}
-- Values from text.
module Lazystep.Read where

import Lazystep.Basics
import Lazystep.Floating
import Lazystep.Foldable
import Lazystep.Fractional
import Lazystep.Integral
import Lazystep.Lex
import Lazystep.List
import Lazystep.Num
import Lazystep.Order
import Lazystep.String
import Lazystep.Types

-- A parser that is told the precedence around it.
newtype ReadPrec a = ReadPrec (Int -> ReadS a)

-- Types whose values can be read from text. Define readsPrec, which is told the precedence around it, or readPrec.
class Read a where
  {-# ATOMIC #-}
  readsPrec :: Int -> ReadS a
  {-# ATOMIC #-}
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec d s = case readPrec of ReadPrec parser -> parser d s
  readList s = readsBracketed s
  readPrec = ReadPrec readsPrec
  readListPrec = ReadPrec (const readList)

-- Every way to read a value from the front of a text.
{-# ATOMIC #-}
reads :: Read a => ReadS a
reads s = let found = readsPrec 0 s in length found `seq` found

-- The value that a whole text stands for.
{-# ATOMIC #-}
read :: Read a => String -> a
read s = either error id (readEither s)

-- read, with Nothing for a text that cannot be read.
{-# ATOMIC #-}
readMaybe :: Read a => String -> Maybe a
readMaybe s = either (const Nothing) Just (readEither s)

-- read, with a message for a text that cannot be read.
{-# ATOMIC #-}
readEither :: Read a => String -> Either String a
readEither s = case [x | (x, rest) <- readsPrec 0 s, all isSpace rest] of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

-- Allows any number of brackets round what a parser reads, and demands one pair if the condition holds.
{-# ATOMIC #-}
readParen :: Bool -> ReadS a -> ReadS a
readParen needed parser s = if needed then bracketed else parser s ++ bracketed
  where bracketed = [(x, rest) | t <- after '(' s, (x, u) <- readParen False parser t, rest <- after ')' u]

-- The text after a punctuation mark, if that mark comes next.
after :: Char -> String -> [String]
after mark (c:rest)
  | c == mark = [rest]
  | isSpace c = after mark rest
after _ _ = []

-- A function or constructor applied to one argument, as showsApplied writes it.
readsApplied :: Read a => Int -> String -> (a -> b) -> ReadS b
readsApplied d name build s = readParen (d > 10) applied s
  where applied t =
          [(built, rest) | (token, u) <- lex t, token == name, (x, rest) <- readsPrec 11 u, !built <- [build x]]

-- A list in square brackets.
readsBracketed :: Read a => ReadS [a]
readsBracketed s = readParen False list s
  where
    list t = [found | u <- after '[' t, found <- close u ++ items u]
    close t = [([], rest) | rest <- after ']' t]
    items t = [(x:xs, rest) | (x, u) <- readsPrec 0 t, (xs, rest) <- more u]
    more t = case after ',' t of
      [u] -> items u
      _ -> close t

-- A number with an optional sign, given the value of a token.
readsSigned :: Num a => (String -> Maybe a) -> ReadS a
readsSigned value s = case lex s of
  [("(", t)] -> [(n, rest) | (n, u) <- readsSigned value t, rest <- after ')' u]
  [("-", t)] | [(token, rest)] <- lex t -> number negate token rest
  [(token, rest)] -> number id token rest
  _ -> []
  where
    number sign token rest = case value token of
      Just n -> let !signed = sign n in [(signed, rest)]
      Nothing -> []

-- A whole number.
readsIntegral :: Num a => ReadS a
readsIntegral s = readsSigned wholeValue s

-- The value of a token that is a whole numeral.
wholeValue :: Num a => String -> Maybe a
wholeValue ('0':x:digits)
  | x == 'x' || x == 'X' = Just (fromInteger (digitsValue 16 digits))
  | x == 'o' || x == 'O' = Just (fromInteger (digitsValue 8 digits))
wholeValue token
  | not (null token) && all isDigit token = Just (fromInteger (digitsValue 10 token))
  | otherwise = Nothing

-- The value of a token that is any numeral.
fractionalValue :: Fractional a => String -> Maybe a
fractionalValue "NaN" = Just (0 / 0)
fractionalValue "Infinity" = Just (1 / 0)
fractionalValue token | Just n <- wholeValue token = Just n
fractionalValue token@(c:_) | isDigit c = Just (fromRational (fromInteger mantissa * 10 ^^ scale))
  where
    (number, suffix) = break (\x -> x == 'e' || x == 'E') token
    (whole, fraction) = break (== '.') number
    mantissa = digitsValue 10 (whole ++ drop 1 fraction)
    written = case drop 1 suffix of
      '-':digits -> negate (digitsValue 10 digits)
      digits -> digitsValue 10 (dropWhile (== '+') digits)
    -- Beyond this the result is zero or infinite anyway.
    limit = 1000 + toInteger (length number)
    scale = max (negate limit) (min limit (written - toInteger (length (drop 1 fraction))))
fractionalValue _ = Nothing

instance Read Int where
  readsPrec _ s = readsIntegral s

instance Read Integer where
  readsPrec _ s = readsIntegral s

instance Read Double where
  readsPrec _ s = readsSigned fractionalValue s

instance Read Float where
  readsPrec _ s = readsSigned fractionalValue s

instance Read Char where
  readsPrec _ s = readParen False (concatMap readsCharBody . after '\'') s
  readList s = readParen False (concatMap readsStringBody . after '"') s ++ readsBracketed s

instance Read a => Read [a] where
  readsPrec _ s = readList s

instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec d s = readParen (d > 7) ratio s
    where ratio t = [(m % n, rest) | (m, u) <- readsPrec 8 t, ("%", v) <- lex u, (n, rest) <- readsPrec 8 v]

deriving instance Read Bool
deriving instance Read Ordering
deriving instance Read a => Read (Maybe a)
deriving instance (Read a, Read b) => Read (Either a b)

-- A component of a tuple, with the mark before it.
component :: Read a => Char -> ReadS a
component mark s = concatMap (readsPrec 0) (after mark s)

-- A tuple, given a parser for all but its closing bracket.
readsTuple :: ReadS a -> ReadS a
readsTuple opened s = readParen False (\t -> [(x, rest) | (x, u) <- opened t, rest <- after ')' u]) s

instance Read () where
  readsPrec _ s = readsTuple (\t -> [((), u) | u <- after '(' t]) s

instance (Read a, Read b) => Read (a, b) where
  readsPrec _ s = readsTuple readsTwo s

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readsPrec _ s = readsTuple readsThree s

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readsPrec _ s = readsTuple readsFour s

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readsPrec _ s = readsTuple readsFive s

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readsPrec _ s =
    readsTuple (\t -> [((a, b, c, d, e, f), v) | ((a, b, c, d, e), u) <- readsFive t, (f, v) <- component ',' u]) s

-- The first two components of a tuple.
readsTwo :: (Read a, Read b) => ReadS (a, b)
readsTwo s = [((a, b), u) | (a, t) <- component '(' s, (b, u) <- component ',' t]

-- The first three components of a tuple.
readsThree :: (Read a, Read b, Read c) => ReadS (a, b, c)
readsThree s = [((a, b, c), u) | ((a, b), t) <- readsTwo s, (c, u) <- component ',' t]

-- The first four components of a tuple.
readsFour :: (Read a, Read b, Read c, Read d) => ReadS (a, b, c, d)
readsFour s = [((a, b, c, d), u) | ((a, b, c), t) <- readsThree s, (d, u) <- component ',' t]

-- The first five components of a tuple.
readsFive :: (Read a, Read b, Read c, Read d, Read e) => ReadS (a, b, c, d, e)
readsFive s = [((a, b, c, d, e), u) | ((a, b, c, d), t) <- readsFour s, (e, u) <- component ',' t]
