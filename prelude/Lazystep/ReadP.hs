{-# LANGUAGE RankNTypes #-}
-- The processes behind Text.ParserCombinators.ReadP.
module Lazystep.ReadP where

import Lazystep.Alternative

-- What a parser does next: read a character, look at the input, give a result and carry on, or stop.
data Process a = Get (Char -> Process a) | Look (String -> Process a) | Give a (Process a) | Stop

-- A parser, waiting to be told what follows it.
newtype ReadP a = ReadP (forall r. (a -> Process r) -> Process r)

instance Functor ReadP where
  fmap f (ReadP p) = ReadP (\next -> p (next . f))

instance Applicative ReadP where
  pure x = ReadP (\next -> next x)
  pf <*> px = pf >>= \f -> fmap f px

instance Monad ReadP where
  ReadP p >>= f = ReadP (\next -> p (\x -> case f x of ReadP q -> q next))

instance MonadFail ReadP where
  fail _ = empty

instance Alternative ReadP where
  empty = ReadP (\_ -> Stop)
  ReadP p <|> ReadP q = ReadP (\next -> together (p next) (q next))

instance MonadPlus ReadP

-- Two processes in step with each other.
together :: Process a -> Process a -> Process a
together Stop q = q
together (Give x p) q = Give x (together p q)
together p Stop = p
together p (Give y q) = Give y (together p q)
together (Get f) (Get g) = Get (\c -> together (f c) (g c))
together (Look f) (Look g) = Look (\s -> together (f s) (g s))
together (Look f) q = Look (\s -> together (f s) q)
together p (Look g) = Look (\s -> together p (g s))

-- The process of a parser that nothing follows.
process :: ReadP a -> Process a
process (ReadP p) = p (\x -> Give x Stop)

-- What a process gives on a text.
results :: Process a -> ReadS a
results (Get f) (c:rest) = results (f c) rest
results (Look f) s = results (f s) s
results (Give x p) s = (x, s) : results p s
results _ _ = []
