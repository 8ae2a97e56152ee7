-- The home of Read in GHC.
module GHC.Read (module Exported) where

import Text.Read as Exported (Read (..), lex, lexP, parens, readListDefault, readListPrecDefault, readParen)
