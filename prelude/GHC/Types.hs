-- The basic types, under the name of their home in GHC.
module GHC.Types (module Exported) where

import Data.Kind as Exported
import Prelude as Exported (Bool (..), Char, Double, Float, IO, Int, Ordering (..), Word)
