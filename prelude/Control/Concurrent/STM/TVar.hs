-- The variables of transactions.
module Control.Concurrent.STM.TVar (module Exported) where

import Control.Concurrent.STM as Exported hiding (STM, atomically, check, orElse, retry, throwSTM)
