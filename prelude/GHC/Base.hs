-- The basics, under the name of their home in GHC.
module GHC.Base (module Exported) where

import Control.Applicative as Exported (Alternative (..), liftA, liftA2, liftA3, (<**>))
import Control.Exception as Exported (assert)
import Control.Monad as Exported (MonadPlus (..), ap, join, liftM, liftM2, when)
import Data.Char as Exported (ord)
import Data.List.NonEmpty as Exported (NonEmpty (..))
import Data.Semigroup as Exported (Semigroup (..))
import Prelude as Exported
