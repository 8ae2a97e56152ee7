-- The same as Data.Text.Encoding.
module Data.Text.Lazy.Encoding (module Data.Text.Encoding) where

import Data.Text.Encoding
