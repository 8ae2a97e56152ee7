-- The same as Control.Monad.RWS.
module Control.Monad.RWS.Strict (module Control.Monad.RWS) where

import Control.Monad.RWS
