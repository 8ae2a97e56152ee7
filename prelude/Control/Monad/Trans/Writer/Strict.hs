-- The same as Control.Monad.Trans.Writer, which evaluates no more than the strict monad would.
module Control.Monad.Trans.Writer.Strict (module Control.Monad.Trans.Writer) where

import Control.Monad.Trans.Writer
