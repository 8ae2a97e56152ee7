-- Computations that can stop with an error value, with operations that work through a stack of transformers.
module Control.Monad.Except (module Exported) where

import Control.Monad as Exported
import Control.Monad.Error.Class as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.Except as Exported hiding (catchE, except, throwE)
