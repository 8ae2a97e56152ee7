-- Computations that may fail, named like the other transformers. GHC has only Control.Monad.Trans.Maybe.
module Control.Monad.Maybe (module Exported) where

import Control.Monad as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.Maybe as Exported
