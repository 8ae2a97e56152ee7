-- The kinds of characters, under the name of their home in GHC.
module GHC.Unicode (module Exported) where

import Data.Char as Exported hiding (chr, digitToInt, intToDigit, ord)
