-- Equality and order, under the name of their home in GHC.
module GHC.Classes (module Exported) where

import Prelude as Exported (Eq (..), Ord (..), not, (&&), (||))
