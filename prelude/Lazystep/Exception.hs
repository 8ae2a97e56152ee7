{-# LANGUAGE NoImplicitPrelude, ExistentialQuantification, ScopedTypeVariables #-}
-- Throwing exceptions, and the errors of input and output. Catching is in Control.Exception.
--
-- The machine knows an exception by its kind: an exit code (0 or more), -1 for one thrown here with a SomeException as
-- its payload, -2 for error, -3 for a failed match, -4 for division by zero, -5 for overflow and -6 for a loop.
module Lazystep.Exception where

import Lazystep.Basics
import Lazystep.Foldable
import Lazystep.Fractional
import Lazystep.List
import Lazystep.Monad
import Lazystep.Order
import Lazystep.Show
import Lazystep.Types

-- An exception of any type.
data SomeException = forall e. Exception e => SomeException e

-- Types whose values can be thrown and caught. No method needs defining.
class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  {-# ATOMIC #-}
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException e = SomeException e
  fromException (SomeException e) = cast e
  displayException e = show e

instance Show SomeException where
  showsPrec d (SomeException e) rest = showsPrec d e rest

instance Exception SomeException where
  toException e = e
  fromException e = Just e
  displayException (SomeException e) = displayException e

-- The same value, if the two types are the same.
{-# ATOMIC #-}
cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if typeName x == typeName (undefined :: b) then Just $! unsafeCoerce x else Nothing

-- How a program ends.
data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show)

instance Exception ExitCode

-- Throws an exception when it is evaluated.
{-# ATOMIC #-}
throw :: Exception e => e -> a
throw e = raise kind (show e) thrown
  where
    thrown = toException e
    !kind = case fromException thrown of
      Just ExitSuccess -> 0
      Just (ExitFailure code) -> max 1 code
      Nothing -> -1

-- Throws an exception when it is performed.
{-# ACTION #-}
throwIO :: Exception e => e -> IO a
throwIO e = return () >>= \_ -> throw e

-- What went wrong in input or output: its kind, the function, a description and the file, if any.
data IOException = IOError IOErrorType String String (Maybe String)
  deriving Eq

type IOError = IOException

-- A kind of failure, known by the words that describe it.
newtype IOErrorType = IOErrorType String
  deriving (Eq, Ord)

instance Show IOErrorType where
  show (IOErrorType text) = text

instance Show IOException where
  show (IOError kind place description file) =
    maybe "" (++ ": ") file ++ unlessEmpty place (place ++ ": ") ++ show kind
      ++ unlessEmpty description (" (" ++ description ++ ")")
    where unlessEmpty part text = if null part then "" else text

instance Exception IOException

-- An error of the program's own.
{-# ATOMIC #-}
userError :: String -> IOError
userError description = IOError (IOErrorType "user error") "" description Nothing

-- Throws an error of input or output.
{-# ACTION #-}
ioError :: IOError -> IO a
ioError e = throwIO e

instance MonadFail IO where
  fail message = ioError (userError message)
