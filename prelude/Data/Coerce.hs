{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
-- Adding and removing the constructors of newtypes.
module Data.Coerce (Coercible, coerce) where

import Lazystep.Base (unsafeCoerce)

-- Types that differ only by newtypes. The type checker allows the instance for no others.
class Coercible a b

instance Coercible a b

-- The same value at the other type.
{-# ATOMIC #-}
coerce :: Coercible a b => a -> b
coerce x = unsafeCoerce x
