{-# LANGUAGE NoImplicitPrelude #-}
-- Functors and monads with failure and choice.
module Lazystep.Alternative where

import Lazystep.Base

infixl 3 <|>

-- Applicative functors with failure and choice. Define empty and (<|>).
class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  -- One or more.
  some :: f a -> f [a]
  -- Zero or more.
  many :: f a -> f [a]
  some p = liftA2 (:) p (many p)
  many p = some p <|> pure []

-- Monads with failure and choice. No method needs defining.
class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus m n = m <|> n

instance Alternative [] where
  empty = []
  xs <|> ys = xs ++ ys

instance MonadPlus []

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> m = m
  Just x <|> _ = Just x

instance MonadPlus Maybe

instance Alternative IO where
  empty = fail "mzero"
  {-# ACTION #-}
  m <|> n = catchKind m (\kind message thrown -> if isIOError kind thrown then n else raise kind message thrown)
    where isIOError kind thrown = kind == -1 && not (null (fromException thrown :: Maybe IOError))

instance MonadPlus IO

-- Runs an action, and gives the kind, message and payload of any exception to a handler.
catchKind :: IO a -> (Int -> String -> SomeException -> IO a) -> IO a
catchKind = primitive "catch"
