{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- What boxed and unboxed arrays have in common. The machine holds both as an Array.
module Lazystep.IArray where

import Data.Array
import Data.Int
import Data.Word
import Lazystep.Strict

-- Arrays whose elements are evaluated, and zero where none is given.
newtype UArray i e = UArray (Array i e)

-- The types of immutable arrays, with the elements that they can hold.
class IArray (a :: * -> * -> *) e where
  storage :: Storage a e

-- How a type of array keeps its elements: as they are, or evaluated and with a value for the gaps.
data Storage (a :: * -> * -> *) e = Boxed | Unboxed e

instance IArray Array e where
  storage = Boxed

instance IArray UArray Bool where
  storage = Unboxed False

instance IArray UArray Char where
  storage = Unboxed '\0'

instance IArray UArray Double where
  storage = Unboxed 0

instance IArray UArray Float where
  storage = Unboxed 0

instance IArray UArray Int where
  storage = Unboxed 0

instance IArray UArray Int8 where
  storage = Unboxed 0

instance IArray UArray Int16 where
  storage = Unboxed 0

instance IArray UArray Int32 where
  storage = Unboxed 0

instance IArray UArray Int64 where
  storage = Unboxed 0

instance IArray UArray Word where
  storage = Unboxed 0

instance IArray UArray Word8 where
  storage = Unboxed 0

instance IArray UArray Word16 where
  storage = Unboxed 0

instance IArray UArray Word32 where
  storage = Unboxed 0

instance IArray UArray Word64 where
  storage = Unboxed 0

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  {-# ATOMIC #-}
  a == b = boxed a == boxed b

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  {-# ATOMIC #-}
  compare a b = compare (boxed a) (boxed b)

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec d a rest = showsPrec d (boxed a) rest

-- Any array as an ordinary one.
boxed :: a i e -> Array i e
boxed = primitive "coerce"

-- An ordinary array as one of any type, with its elements as they are.
retyped :: Array i e -> a i e
retyped = primitive "coerce"

-- An ordinary array as one that is stored in some way.
stored :: Storage a e -> Array i e -> a i e
stored Boxed a = retyped a
stored (Unboxed _) a = evaluated (elems a) `seq` retyped a

-- A list of elements, and then what fills the gaps.
padded :: Storage a e -> [e] -> [e]
padded Boxed xs = xs
padded (Unboxed zero) xs = xs ++ repeat zero
