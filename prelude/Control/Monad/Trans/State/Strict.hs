-- The same as Control.Monad.Trans.State, which evaluates no more than the strict monad would.
module Control.Monad.Trans.State.Strict (module Control.Monad.Trans.State) where

import Control.Monad.Trans.State
