{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
-- The parser monad. A parser that has consumed input is committed: no alternative to it is tried.
module Lazystep.Parsec.Parser where

import Control.Applicative (Alternative (..))
import Control.Monad
import Control.Monad.Error.Class
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans
import Data.Functor.Identity
import Data.Text (Text)
import qualified Data.Text as Text
import Lazystep.Parsec.Error

-- A parser of a stream s, with a state u of the user's, over a monad m.
newtype ParsecT s u m a = ParsecT (Monad m => State s u -> m (Progress, Reply s u a))

type Parsec s u = ParsecT s u Identity

data State s u = State {stateInput :: s, statePos :: !SourcePos, stateUser :: u}

data Progress = Stayed | Consumed

-- A success keeps what it would have said had it failed, for the error of whatever comes next.
data Reply s u a = Ok a (State s u) ParseError | Error ParseError

-- Inputs of type s that give tokens of type t.
class Monad m => Stream s m t | s -> t where
  uncons :: s -> m (Maybe (t, s))

instance Monad m => Stream [t] m t where
  uncons [] = return Nothing
  uncons (t:ts) = return (Just (t, ts))

instance Monad m => Stream Text m Char where
  uncons t = return (Text.uncons t)

instance Functor (ParsecT s u m) where
  fmap f p = p >>= \x -> return (f x)

instance Applicative (ParsecT s u m) where
  pure x = ParsecT (succeedWith x)
  pf <*> px = pf >>= \f -> fmap f px

instance Monad (ParsecT s u m) where
  p >>= f = ParsecT (parseThen p f)
  p >> q = ParsecT (parseThen p (const q))

instance MonadFail (ParsecT s u m) where
  fail text = failWith [Message text]

instance Alternative (ParsecT s u m) where
  empty = failWith []
  p <|> q = ParsecT (parseEither p q)

instance MonadPlus (ParsecT s u m)

instance Semigroup a => Semigroup (ParsecT s u m a) where
  p <> q = liftM2 (<>) p q

instance Monoid a => Monoid (ParsecT s u m a) where
  mempty = pure mempty

instance MonadTrans (ParsecT s u) where
  lift m = ParsecT (\input -> m >>= \x -> return (Stayed, success x input))

instance MonadIO m => MonadIO (ParsecT s u m) where
  liftIO action = lift (liftIO action)

instance MonadState v m => MonadState v (ParsecT s u m) where
  get = lift get
  put v = lift (put v)

instance MonadReader r m => MonadReader r (ParsecT s u m) where
  ask = lift ask
  local f p = ParsecT (\input -> local f (step p input))

instance MonadError e m => MonadError e (ParsecT s u m) where
  throwError e = lift (throwError e)
  catchError p handler = ParsecT (\input -> catchError (step p input) (\e -> step (handler e) input))

-- Runs a parser on what is left of the input.
step :: Monad m => ParsecT s u m a -> State s u -> m (Progress, Reply s u a)
step (ParsecT p) input = p input

-- A success with nothing more to say.
success :: a -> State s u -> Reply s u a
success x input = Ok x input (errorAt input [])

-- Gives a result and consumes nothing.
succeedWith :: Monad m => a -> State s u -> m (Progress, Reply s u a)
succeedWith x input = return (Stayed, success x input)

-- An error where the input has got to.
errorAt :: State s u -> [Message] -> ParseError
errorAt input said = ParseError (statePos input) said

-- The parser that fails at once.
failWith :: [Message] -> ParsecT s u m a
failWith said = ParsecT (\input -> return (Stayed, Error (errorAt input said)))

-- A reply that also says what an earlier error did.
noting :: ParseError -> Reply s u a -> Reply s u a
noting note (Ok x rest later) = Ok x rest (merge note later)
noting note (Error later) = Error (merge note later)

-- Runs a parser, and then the one that its result chooses.
parseThen :: Monad m => ParsecT s u m a -> (a -> ParsecT s u m b) -> State s u -> m (Progress, Reply s u b)
parseThen p f input = step p input >>= \case
  (progress, Error problem) -> return (progress, Error problem)
  (progress, Ok x rest note) -> step (f x) rest >>= \case
    (Stayed, reply) -> return (progress, noting note reply)
    result -> return result

-- Runs the first parser, and the second if the first fails without consuming input.
parseEither :: Monad m => ParsecT s u m a -> ParsecT s u m a -> State s u -> m (Progress, Reply s u a)
parseEither p q input = step p input >>= \case
  (Stayed, Error problem) -> step q input >>= \case
    (Stayed, reply) -> return (Stayed, noting problem reply)
    result -> return result
  result -> return result

-- Runs a parser, with other names for what it expects.
parseNamed :: Monad m => ParsecT s u m a -> [String] -> State s u -> m (Progress, Reply s u a)
parseNamed p things input = step p input >>= \case
  (Stayed, Error problem) -> return (Stayed, Error (expecting things problem))
  (Stayed, Ok x rest note) | not (null (remarks note)) -> return (Stayed, Ok x rest (expecting things note))
  result -> return result

-- Runs a parser, and takes back what it consumed if it fails.
parseOrRewind :: Monad m => ParsecT s u m a -> State s u -> m (Progress, Reply s u a)
parseOrRewind p input = step p input >>= \case
  (_, Error problem) -> return (Stayed, Error problem)
  result -> return result

-- Runs a parser until it fails.
parseMany :: Monad m => ParsecT s u m a -> State s u -> m (Progress, Reply s u [a])
parseMany p input = go Stayed [] input
  where
    go progress found state = step p state >>= \case
      (Consumed, Ok x rest _) -> go Consumed (x : found) rest
      (Consumed, Error problem) -> return (Consumed, Error problem)
      (Stayed, Error note) -> let !results = reverse found in return (progress, Ok results state note)
      (Stayed, Ok _ _ _) -> error "combinator 'many' is applied to a parser that accepts an empty string."
