-- Transactions.
module Control.Monad.STM (module Exported) where

import Control.Concurrent.STM as Exported (STM, atomically, check, orElse, retry, throwSTM)
