-- The parser monad. A parser that has consumed input is committed: no alternative to it is tried.
module Lazystep.Parsec.Parser where

import Control.Applicative (Alternative (..))
import Control.Monad
import Lazystep.Parsec.Error

infix 0 <?>
infixr 1 <|>

-- A parser of a stream s, with a state u of the user's.
newtype Parsec s u a = Parsec (Input s u -> (Progress, Reply s u a))

data Input s u = Input s SourcePos u

data Progress = Stayed | Consumed

-- A success keeps what it would have said had it failed, for the error of whatever comes next.
data Reply s u a = Ok a (Input s u) ParseError | Error ParseError

instance Functor (Parsec s u) where
  fmap f p = p >>= \x -> return (f x)

instance Applicative (Parsec s u) where
  pure x = Parsec (\input -> (Stayed, Ok x input (errorAt input [])))
  pf <*> px = pf >>= \f -> fmap f px

instance Monad (Parsec s u) where
  p >>= f = Parsec $ \input -> case step p input of
    (progress, Error problem) -> (progress, Error problem)
    (progress, Ok x rest note) -> case step (f x) rest of
      (Stayed, reply) -> (progress, noting note reply)
      result -> result

instance MonadFail (Parsec s u) where
  fail text = failWith [Failed text]

instance Alternative (Parsec s u) where
  empty = failWith []
  p <|> q = orElse p q

instance MonadPlus (Parsec s u)

instance Semigroup a => Semigroup (Parsec s u a) where
  p <> q = liftM2 (<>) p q

instance Monoid a => Monoid (Parsec s u a) where
  mempty = pure mempty

-- Runs a parser on what is left of the input.
step :: Parsec s u a -> Input s u -> (Progress, Reply s u a)
step (Parsec p) input = p input

-- An error where the input has got to.
errorAt :: Input s u -> [Remark] -> ParseError
errorAt (Input _ place _) said = ParseError place said

-- The parser that fails at once.
failWith :: [Remark] -> Parsec s u a
failWith said = Parsec (\input -> (Stayed, Error (errorAt input said)))

-- A reply that also says what an earlier error did.
noting :: ParseError -> Reply s u a -> Reply s u a
noting note (Ok x rest later) = Ok x rest (merge note later)
noting note (Error later) = Error (merge note later)

-- The first parser, or the second if the first fails without consuming input.
orElse :: Parsec s u a -> Parsec s u a -> Parsec s u a
orElse p q = Parsec $ \input -> case step p input of
  (Stayed, Error problem) -> case step q input of
    (Stayed, reply) -> (Stayed, noting problem reply)
    result -> result
  result -> result

-- orElse, with the low precedence that suits a list of alternatives.
(<|>) :: Parsec s u a -> Parsec s u a -> Parsec s u a
p <|> q = orElse p q

-- Names what a parser expects.
(<?>) :: Parsec s u a -> String -> Parsec s u a
p <?> what = Parsec $ \input -> case step p input of
  (Stayed, Error problem) -> (Stayed, Error (expecting what problem))
  (Stayed, Ok x rest note) | not (null (remarks note)) -> (Stayed, Ok x rest (expecting what note))
  result -> result

-- A parser that consumes nothing when it fails.
try :: Parsec s u a -> Parsec s u a
try p = Parsec $ \input -> case step p input of
  (_, Error problem) -> (Stayed, Error problem)
  result -> result

-- A parser that consumes nothing when it succeeds.
lookAhead :: Parsec s u a -> Parsec s u a
lookAhead p = Parsec $ \input -> case step p input of
  (_, Ok x _ _) -> step (pure x) input
  result -> result

-- As many times as possible, perhaps none.
many :: Parsec s u a -> Parsec s u [a]
many p = Parsec (go Stayed [])
  where
    go progress found input = case step p input of
      (Consumed, Ok x rest _) -> go Consumed (x : found) rest
      (Consumed, Error problem) -> (Consumed, Error problem)
      (Stayed, Error note) -> (progress, Ok (reverse found) input note)
      (Stayed, Ok _ _ _) -> error "combinator 'many' is applied to a parser that accepts an empty string."

-- One character that passes a test.
satisfy :: (Char -> Bool) -> Parsec String u Char
satisfy test = Parsec $ \input@(Input text place user) -> case text of
  c:cs | test c -> (Consumed, snd (step (pure c) (Input cs (advance place c) user)))
  _ -> (Stayed, Error (errorAt input [met text]))

-- The remark that the start of some text was in the way.
met :: String -> Remark
met [] = Met ""
met (c:_) = Met (show [c])

-- Exactly these characters.
string :: String -> Parsec String u String
string wanted = Parsec $ \input@(Input text place user) ->
  let go progress [] rest = (progress, snd (step (pure wanted) (Input rest (foldl advance place wanted) user)))
      go _ (w:ws) (c:cs) | w == c = go Consumed ws cs
      go progress _ rest = (progress, Error (errorAt input [met rest, Expected (show wanted)]))
  in go Stayed wanted text

-- The end of the input.
eof :: Parsec String u ()
eof = (getInput >>= end) <?> "end of input"
  where
    end [] = failWith [Met ""] <|> return ()
    end (c:_) = unexpected (show c)

-- Fails, saying what was not expected.
unexpected :: String -> Parsec s u a
unexpected what = failWith [Unexpected what]

-- Something about the input, which stays as it is.
inspect :: (Input s u -> a) -> Parsec s u a
inspect f = Parsec (\input -> step (pure (f input)) input)

-- The input that is left.
getInput :: Parsec s u s
getInput = inspect (\(Input text _ _) -> text)

-- The place that the parser has got to.
getPosition :: Parsec s u SourcePos
getPosition = inspect (\(Input _ place _) -> place)

-- The user's state.
getState :: Parsec s u u
getState = inspect (\(Input _ _ user) -> user)

-- Changes the user's state.
modifyState :: (u -> u) -> Parsec s u ()
modifyState f = Parsec (\(Input text place user) -> step (pure ()) (Input text place (f user)))

-- Runs a parser from a first state. The name is for errors.
runParser :: Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runParser p user name text = case step p (Input text (SourcePos name 1 1) user) of
  (_, Ok x _ _) -> Right x
  (_, Error problem) -> Left problem
