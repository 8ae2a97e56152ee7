-- The list functions, under the name of their home in GHC.
module GHC.List (module Exported) where

import Data.List as Exported (foldl', foldl1', iterate', scanl', uncons)
import Prelude as Exported
