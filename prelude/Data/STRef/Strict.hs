-- The same as Data.STRef.
module Data.STRef.Strict (module Data.STRef) where

import Data.STRef
