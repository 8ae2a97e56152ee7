-- The same as Control.Monad.Trans.State.
module Control.Monad.Trans.State.Lazy (module Control.Monad.Trans.State) where

import Control.Monad.Trans.State
