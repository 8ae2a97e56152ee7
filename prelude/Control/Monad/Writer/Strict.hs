-- The same as Control.Monad.Writer, which evaluates no more than the strict monad would.
module Control.Monad.Writer.Strict (module Control.Monad.Writer) where

import Control.Monad.Writer
