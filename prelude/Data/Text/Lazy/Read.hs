-- The same as Data.Text.Read.
module Data.Text.Lazy.Read (module Data.Text.Read) where

import Data.Text.Read
