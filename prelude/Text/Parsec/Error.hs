-- The errors of parsers.
module Text.Parsec.Error (module Text.Parsec.Error, Message (..), ParseError, errorPos) where

import Data.List (sortOn)
import Lazystep.Base (tag)
import Lazystep.Parsec.Error

-- The text of a message.
messageString :: Message -> String
messageString (SysUnExpect text) = text
messageString (UnExpect text) = text
messageString (Expect text) = text
messageString (Message text) = text

-- What an error says, in the order of the constructors.
errorMessages :: ParseError -> [Message]
errorMessages problem = sortOn tag (remarks problem)

-- An error that says one thing.
newErrorMessage :: Message -> SourcePos -> ParseError
newErrorMessage message place = ParseError place [message]

-- An error that says nothing.
newErrorUnknown :: SourcePos -> ParseError
newErrorUnknown place = ParseError place []

-- Whether an error says nothing.
errorIsUnknown :: ParseError -> Bool
errorIsUnknown problem = null (remarks problem)
