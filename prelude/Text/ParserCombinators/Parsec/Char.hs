-- The older name of Text.Parsec.Char.
module Text.ParserCombinators.Parsec.Char (module Exported) where

import Text.Parsec.Char as Exported
import Text.ParserCombinators.Parsec as Exported (CharParser)
