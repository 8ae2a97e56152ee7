-- The part of Test.HUnit that states tests.
module Test.HUnit.Base (module Exported) where

import Test.HUnit as Exported hiding (runTestTT)
