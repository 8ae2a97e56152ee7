-- Computations with a state, with operations that work through a stack of transformers.
module Control.Monad.State (module Exported) where

import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.State.Class as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.State as Exported hiding (get, gets, modify, modify', put, state)
