-- The older name of Text.Parsec.Prim.
module Text.ParserCombinators.Parsec.Prim (module Exported) where

import Text.Parsec.Prim as Exported hiding (State (..), Stream (..))
import Text.Parsec.String as Exported
import Text.ParserCombinators.Parsec as Exported (pzero)
