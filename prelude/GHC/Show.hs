-- The home in GHC of the Prelude's Show.
module GHC.Show (module Text.Show) where

import Text.Show
