-- The older name of Text.Parsec.
module Text.ParserCombinators.Parsec (module Text.Parsec, module Text.Parsec.String, CharParser, pzero) where

import Text.Parsec hiding (Parsec, ParsecT, State (..), Stream (..), crlf, endOfLine, modifyState, parserZero, putState)
import qualified Text.Parsec as Parsec
import Text.Parsec.String

type CharParser u = GenParser Char u

-- Fails with nothing to say.
pzero :: GenParser token u a
pzero = Parsec.parserZero
