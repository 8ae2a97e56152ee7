{-# LANGUAGE ConstraintKinds #-}
-- Enough of call stacks for signatures that ask for one.
module GHC.Stack (HasCallStack) where

-- It asks for nothing here.
type HasCallStack = ()
