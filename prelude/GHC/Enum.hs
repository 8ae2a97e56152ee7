-- The home in GHC of the Prelude's Enum.
module GHC.Enum (module Exported) where

import Prelude as Exported (Bounded (..), Enum (..))
