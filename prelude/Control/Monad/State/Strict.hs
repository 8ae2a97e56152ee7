-- The same as Control.Monad.State, which evaluates no more than the strict monad would.
module Control.Monad.State.Strict (module Control.Monad.State) where

import Control.Monad.State
