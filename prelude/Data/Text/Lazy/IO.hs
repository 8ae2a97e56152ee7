-- The same as Data.Text.IO.
module Data.Text.Lazy.IO (module Data.Text.IO) where

import Data.Text.IO
