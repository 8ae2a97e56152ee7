-- The home in GHC of the Prelude's error.
module GHC.Err (module Exported) where

import Prelude as Exported (error, errorWithoutStackTrace, undefined)
