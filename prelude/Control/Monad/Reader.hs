-- Computations with an environment, with operations that work through a stack of transformers.
module Control.Monad.Reader (module Exported) where

import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Reader.Class as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.Reader as Exported hiding (ask, asks, local, reader)
