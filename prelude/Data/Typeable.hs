-- Types that know their own name.
module Data.Typeable (Typeable, TypeRep, typeOf, typeRep, cast, Proxy (..)) where

import Data.Proxy
import Lazystep.Base (Typeable (..), cast)

-- A type, as a value.
newtype TypeRep = TypeRep String
  deriving (Eq, Ord)

instance Show TypeRep where
  show (TypeRep name) = name

-- The type of a value.
{-# ATOMIC #-}
typeOf :: Typeable a => a -> TypeRep
typeOf x = TypeRep (typeName x)

-- The type that a proxy stands for.
{-# ATOMIC #-}
typeRep :: Typeable a => proxy a -> TypeRep
typeRep proxy = typeOf (undefined `asProxyTypeOf` proxy)
