-- The home of chr in GHC.
module GHC.Char (module Exported) where

import Data.Char as Exported (chr)
