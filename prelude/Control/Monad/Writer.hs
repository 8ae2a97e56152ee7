-- Computations with a log, with operations that work through a stack of transformers.
module Control.Monad.Writer (module Exported) where

import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.Writer as Exported hiding (censor, listen, listens, pass, tell, writer)
import Control.Monad.Writer.Class as Exported
import Data.Monoid as Exported
