{-# LANGUAGE FlexibleContexts #-}
-- The parsers that all others are made from, and ways to run them.
module Text.Parsec.Prim (module Text.Parsec.Prim, ParsecT, Parsec, Stream (..), State (..)) where

import Control.Monad
import Data.Functor.Identity
import Lazystep.Parsec.Error
import Lazystep.Parsec.Parser

infix 0 <?>
infixr 1 <|>

-- Runs a parser from a first state. The name is for errors.
{-# ATOMIC #-}
runParserT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runParserT p user name text = step p (State text (SourcePos name 1 1) user) >>= \case
  (_, Ok x _ _) -> return (Right x)
  (_, Error problem) -> return (Left problem)

-- The same as runParserT.
runPT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runPT p user name text = runParserT p user name text

-- runParserT, for a parser with no other effects.
{-# ATOMIC #-}
runParser :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runParser p user name text = runIdentity (runParserT p user name text)

-- The same as runParser.
runP :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runP p user name text = runParser p user name text

-- Runs a parser that has no state.
{-# ATOMIC #-}
parse :: Stream s Identity t => Parsec s () a -> SourceName -> s -> Either ParseError a
parse p name text = runParser p () name text

-- Prints what a parser makes of some text.
parseTest :: (Stream s Identity t, Show a) => Parsec s () a -> s -> IO ()
parseTest p text = either (\problem -> putStr "parse error at " >> print problem) print (parse p "" text)

-- The first parser, or the second if the first fails without consuming input.
(<|>) :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
p <|> q = ParsecT (parseEither p q)

-- Names what a parser expects.
(<?>) :: ParsecT s u m a -> String -> ParsecT s u m a
p <?> what = labels p [what]

-- The same as <?>.
label :: ParsecT s u m a -> String -> ParsecT s u m a
label p what = labels p [what]

-- Names the things that a parser expects.
labels :: ParsecT s u m a -> [String] -> ParsecT s u m a
labels p things = ParsecT (parseNamed p things)

-- A parser that consumes nothing when it fails.
try :: ParsecT s u m a -> ParsecT s u m a
try p = ParsecT (parseOrRewind p)

-- A parser that consumes nothing when it succeeds.
lookAhead :: Stream s m t => ParsecT s u m a -> ParsecT s u m a
lookAhead p = ParsecT parseAhead
  where
    parseAhead input = step p input >>= \case
      (_, Ok x _ _) -> return (Stayed, success x input)
      result -> return result

-- As many times as possible, perhaps none.
many :: ParsecT s u m a -> ParsecT s u m [a]
many p = ParsecT (parseMany p)

-- many, without the results.
skipMany :: ParsecT s u m a -> ParsecT s u m ()
skipMany p = void (many p)

-- One token, given how to show it, the place after it, and what to make of it.
tokenPrim :: Stream s m t => (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> (t -> Maybe a) -> ParsecT s u m a
tokenPrim display advance accept = ParsecT parseToken
  where
    parseToken input@(State text place user) = uncons text >>= \case
      Just (t, rest) | Just x <- accept t -> return (Consumed, success x (State rest (advance place t rest) user))
      next -> return (Stayed, Error (errorAt input [SysUnExpect (maybe "" (display . fst) next)]))

-- tokenPrim, for tokens that know their own place.
token :: Stream s Identity t => (t -> String) -> (t -> SourcePos) -> (t -> Maybe a) -> Parsec s u a
token display placeOf accept = tokenPrim display advance accept
  where advance _ t rest = placeOf (maybe t fst (runIdentity (uncons rest)))

-- Exactly these tokens, given how to show them and the place after them.
tokens :: (Stream s m t, Eq t) => ([t] -> String) -> (SourcePos -> [t] -> SourcePos) -> [t] -> ParsecT s u m [t]
tokens display advance wanted = ParsecT parseTokens
  where
    parseTokens input@(State text place user) =
      let go progress [] rest = return (progress, success wanted (State rest (advance place wanted) user))
          go progress (w:ws) rest = uncons rest >>= \case
            Just (t, more) | t == w -> go Consumed ws more
            next -> return (progress, Error (errorAt input [met next, Expect (display wanted)]))
          met next = SysUnExpect (maybe "" (\(t, _) -> display [t]) next)
      in go Stayed wanted text

-- Fails, saying what was not expected.
unexpected :: Stream s m t => String -> ParsecT s u m a
unexpected what = failWith [UnExpect what]

-- Fails with a message.
parserFail :: String -> ParsecT s u m a
parserFail text = fail text

-- Fails with nothing to say.
parserZero :: ParsecT s u m a
parserZero = mzero

-- The same as return.
parserReturn :: a -> ParsecT s u m a
parserReturn x = return x

-- Changes the input, the place and the user's state, and gives the new ones.
updateParserState :: (State s u -> State s u) -> ParsecT s u m (State s u)
updateParserState f = ParsecT (\input -> let new = f input in return (Stayed, success new new))

-- The input, the place and the user's state.
getParserState :: Monad m => ParsecT s u m (State s u)
getParserState = updateParserState id

-- Replaces the input, the place and the user's state.
setParserState :: Monad m => State s u -> ParsecT s u m (State s u)
setParserState new = updateParserState (const new)

-- The input that is left.
getInput :: Monad m => ParsecT s u m s
getInput = fmap stateInput getParserState

-- Replaces the input that is left.
setInput :: Monad m => s -> ParsecT s u m ()
setInput text = void (updateParserState (\input -> input {stateInput = text}))

-- The place that the parser has got to.
getPosition :: Monad m => ParsecT s u m SourcePos
getPosition = fmap statePos getParserState

-- Replaces the place that the parser has got to.
setPosition :: Monad m => SourcePos -> ParsecT s u m ()
setPosition place = void (updateParserState (\input -> input {statePos = place}))

-- The user's state.
getState :: Monad m => ParsecT s u m u
getState = fmap stateUser getParserState

-- Changes the user's state.
modifyState :: Monad m => (u -> u) -> ParsecT s u m ()
modifyState f = void (updateParserState (\input -> input {stateUser = f (stateUser input)}))

-- Replaces the user's state.
putState :: Monad m => u -> ParsecT s u m ()
putState user = modifyState (const user)

-- The older name of putState.
setState :: Monad m => u -> ParsecT s u m ()
setState user = putState user

-- The older name of modifyState.
updateState :: Monad m => (u -> u) -> ParsecT s u m ()
updateState f = modifyState f
