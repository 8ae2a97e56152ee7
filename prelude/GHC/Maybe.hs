-- The home of Maybe in GHC.
module GHC.Maybe (module Exported) where

import Prelude as Exported (Maybe (..))
