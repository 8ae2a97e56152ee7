{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
-- The parsers that all others are made from, in ParsecT and in the transformers over it.
module Lazystep.Megaparsec.Class where

import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.Reader
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import Data.List.NonEmpty (NonEmpty (..), nonEmpty)
import Data.Set (Set)
import qualified Data.Set as Set
import Data.String (IsString (..))
import Lazystep.Megaparsec.Parser
import Lazystep.Megaparsec.Stream
import Text.Megaparsec.Error

-- Monads that parse a stream s, with errors e of the user's own.
class (Stream s, MonadPlus m) => MonadParsec e s m | m -> e s where
  -- The parser that gives a function's reply.
  reading :: (State s e -> Reply e s a) -> m a
  -- Fails with an error.
  parseError :: ParseError s e -> m a
  -- Names what a parser expects.
  label :: String -> m a -> m a
  -- Keeps what a parser expects out of errors.
  hidden :: m a -> m a
  -- A parser that consumes nothing when it fails.
  try :: m a -> m a
  -- A parser that consumes nothing when it succeeds.
  lookAhead :: m a -> m a
  -- Succeeds where a parser fails, and consumes nothing.
  notFollowedBy :: m a -> m ()
  -- Goes on from where a parser fails with another, which is chosen by the error.
  withRecovery :: (ParseError s e -> m a) -> m a -> m a
  -- Gives a parser's error as a result.
  observing :: m a -> m (Either (ParseError s e) a)
  -- The end of the input.
  eof :: m ()
  -- One character, given what to make of it and what is expected.
  token :: (Char -> Maybe a) -> Set (ErrorItem Char) -> m a
  -- Some characters, given how to compare them. It consumes nothing when it fails.
  tokens :: (s -> s -> Bool) -> s -> m s
  -- The characters that pass a test, given a name for one of them.
  takeWhileP :: Maybe String -> (Char -> Bool) -> m s
  -- takeWhileP, with at least one.
  takeWhile1P :: Maybe String -> (Char -> Bool) -> m s
  -- Exactly so many characters.
  takeP :: Maybe String -> Int -> m s
  -- The input that is left, and where it starts.
  getParserState :: m (State s e)
  -- Changes the input that is left, or where it starts.
  updateParserState :: (State s e -> State s e) -> m ()
  parseError problem = reading (Failed Stayed problem)
  hidden p = label "" p
  eof = reading readEnd
  token accept wanted = reading (readToken accept wanted)
  tokens same wanted = reading (readTokens same wanted)
  takeWhileP name p = reading (readWhile name p)
  takeWhile1P name p = reading (readSome name p)
  takeP name n = reading (readExactly name n)
  getParserState = reading (\input -> Ok Stayed input input [])
  updateParserState f = reading (\input -> Ok Stayed () (f input) [])

instance (Ord e, Stream s) => MonadParsec e s (ParsecT e s m) where
  reading f = ParsecT (\input -> return $! f input)
  label name p = ParsecT (revise (named name) p)
  try p = ParsecT (revise rewound p)
  lookAhead p = ParsecT (revise peeked p)
  notFollowedBy p = ParsecT (revise negated p)
  withRecovery recover p = ParsecT (parseOrRecover recover p)
  observing p = ParsecT (revise observed p)

instance (a ~ s, IsString a, Eq a, Stream s, Ord e) => IsString (ParsecT e s m a) where
  fromString s = tokens (==) (fromString s)

instance MonadParsec e s m => MonadParsec e s (ReaderT r m) where
  reading f = lift (reading f)
  label name p = mapReaderT (label name) p
  try p = mapReaderT try p
  lookAhead p = mapReaderT lookAhead p
  notFollowedBy p = mapReaderT notFollowedBy p
  withRecovery recover p = ReaderT (\r -> withRecovery (\problem -> runReaderT (recover problem) r) (runReaderT p r))
  observing p = mapReaderT observing p

{-# FOR M | Lazy | Strict #-}
instance MonadParsec e s m => MonadParsec e s (M.StateT v m) where
  reading f = lift (reading f)
  label name p = M.mapStateT (label name) p
  try p = M.mapStateT try p
  lookAhead p = M.get >>= lift . lookAhead . M.evalStateT p
  notFollowedBy p = M.get >>= lift . notFollowedBy . M.runStateT p
  withRecovery recover p = M.StateT (\v -> withRecovery (\problem -> M.runStateT (recover problem) v) (M.runStateT p v))
  observing p = M.StateT (\v -> fmap (either (\problem -> (Left problem, v)) (\(x, v') -> (Right x, v'))) (observing (M.runStateT p v)))
{-# END #-}

-- Runs a parser, and changes its reply in the light of where it started.
revise :: Monad m => (State s e -> Reply e s a -> Reply e s b) -> ParsecT e s m a -> State s e -> m (Reply e s b)
revise f p input = step p input >>= \reply -> return $! f input reply

-- The reply of `label`.
named :: String -> State s e -> Reply e s a -> Reply e s a
named "" _ (Ok progress x rest hints) = Ok progress x rest (drop 1 hints)
named name _ (Ok Stayed x rest hints) = Ok Stayed x rest (if null hints then [] else labelled (Just name) : tail hints)
named name _ (Failed Stayed (TrivialError at met _) rest) = Failed Stayed (TrivialError at met (labelled (Just name))) rest
named _ _ reply = reply

-- The reply of `try`.
rewound :: State s e -> Reply e s a -> Reply e s a
rewound input (Failed _ problem _) = Failed Stayed problem input
rewound _ reply = reply

-- The reply of `lookAhead`.
peeked :: State s e -> Reply e s a -> Reply e s a
peeked input (Ok _ x _ _) = Ok Stayed x input []
peeked _ reply = reply

-- The reply of `notFollowedBy`.
negated :: Stream s => State s e -> Reply e s a -> Reply e s ()
negated input (Ok _ _ _ _) = surprised Set.empty input
negated input (Failed _ _ _) = Ok Stayed () input []

-- The reply of `observing`.
observed :: State s e -> Reply e s a -> Reply e s (Either (ParseError s e) a)
observed _ (Ok progress x rest hints) = Ok progress (Right x) rest hints
observed _ (Failed Stayed problem rest) = Ok Stayed (Left problem) rest (hintsOf problem rest)
observed _ (Failed Consumed problem rest) = Ok Consumed (Left problem) rest []

-- Runs a parser, and another from where it fails. If that fails too, the first error stands.
parseOrRecover :: Monad m => (ParseError s e -> ParsecT e s m a) -> ParsecT e s m a -> State s e -> m (Reply e s a)
parseOrRecover recover p input = step p input >>= \case
  failure@(Failed _ problem reached) -> step (recover problem) reached >>= \case
    Ok Stayed x rest _ -> return (Ok Stayed x rest (hintsOf problem rest))
    Ok Consumed x rest _ -> return (Ok Consumed x rest (case failure of Failed Stayed _ _ -> hintsOf problem rest; _ -> []))
    Failed _ _ _ -> return failure
  reply -> return reply

-- What is expected under a name, if there is one.
labelled :: Maybe String -> Set (ErrorItem Char)
labelled name = maybe Set.empty (Set.singleton . Label) (name >>= nonEmpty)

-- The failure to find what is wanted in the next character.
surprised :: Stream s => Set (ErrorItem Char) -> State s e -> Reply e s a
surprised wanted input = Failed Stayed (TrivialError (stateOffset input) (Just met) wanted) input
  where met = maybe EndOfInput (\(c, _) -> Tokens (c :| [])) (take1_ (stateInput input))

-- The success of taking n characters.
advanced :: Int -> a -> s -> State s e -> Hints -> Reply e s a
advanced 0 x _ input hints = Ok Stayed x input hints
advanced n x rest (State _ offset place problems) hints = let !next = State rest (offset + n) place problems in Ok Consumed x next hints

-- The reply of `eof`.
readEnd :: Stream s => State s e -> Reply e s ()
readEnd input = if null (take1_ (stateInput input)) then Ok Stayed () input [] else surprised (Set.singleton EndOfInput) input

-- The reply of `token`.
readToken :: Stream s => (Char -> Maybe a) -> Set (ErrorItem Char) -> State s e -> Reply e s a
readToken accept wanted input = case take1_ (stateInput input) of
  Just (c, rest) | Just x <- accept c -> advanced 1 x rest input []
  _ -> surprised wanted input

-- The reply of `tokens`.
readTokens :: Stream s => (s -> s -> Bool) -> s -> State s e -> Reply e s s
readTokens same wanted input = case takeAsMany wanted (stateInput input) of
  (found, n, rest)
    | n > 0 || null letters, same wanted found -> advanced n found rest input []
    | !met <- toCharacters found ->
        Failed Stayed (TrivialError (stateOffset input) (Just (item met)) (Set.singleton (item letters))) input
  where
    letters = toCharacters wanted
    item s = maybe EndOfInput Tokens (nonEmpty s)

-- The reply of `takeWhileP`.
readWhile :: Stream s => Maybe String -> (Char -> Bool) -> State s e -> Reply e s s
readWhile name p input = case takeUpTo maxBound p (stateInput input) of
  (met, n, rest) -> advanced n (fromCharacters met) rest input (filter (not . Set.null) [labelled name])

-- The reply of `takeWhile1P`.
readSome :: Stream s => Maybe String -> (Char -> Bool) -> State s e -> Reply e s s
readSome name p input = case readWhile name p input of
  Ok Stayed _ _ _ -> surprised (labelled name) input
  reply -> reply

-- The reply of `takeP`.
readExactly :: Stream s => Maybe String -> Int -> State s e -> Reply e s s
readExactly name size input = case takeUpTo size (const True) (stateInput input) of
  (met, n, rest)
    | n == size -> Ok Consumed (fromCharacters met) input {stateInput = rest, stateOffset = stateOffset input + n} []
    | otherwise -> Failed Stayed (TrivialError (stateOffset input + n) (Just EndOfInput) (labelled name)) input
