-- The older name of Text.Parsec.Language.
module Text.ParserCombinators.Parsec.Language (module Exported) where

import Text.Parsec.Language as Exported
import Text.Parsec.Token as Exported (GenLanguageDef (..))
