-- Lazy strings of bytes. They are the strict ones here, with Int64 for their lengths.
module Data.ByteString.Lazy (module Exported) where

import Data.ByteString as Exported hiding (count, drop, index, length, replicate, splitAt, take)
import Lazystep.LazyBytes as Exported
