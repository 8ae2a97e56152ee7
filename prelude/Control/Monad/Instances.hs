-- Once the home of instances that the Prelude now has.
module Control.Monad.Instances (module Exported) where

import Prelude as Exported (Functor (..), Monad (..))
