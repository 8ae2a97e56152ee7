-- The older name of Text.Parsec.
module Text.ParserCombinators.Parsec (module Text.Parsec, module Text.Parsec.String, CharParser) where

import Text.Parsec hiding (Parsec, endOfLine, modifyState, putState)
import Text.Parsec.String

type CharParser u = GenParser Char u
