{-# LANGUAGE NoImplicitPrelude #-}
-- Equality and order.
module Lazystep.Order where

import Lazystep.Basics
import Lazystep.Types

infix 4 ==, /=, <, <=, >, >=

-- Types whose values can be compared for equality. Define either method.
class Eq a where
  (==) :: a -> a -> Bool
  (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

-- Types whose values are in order. Define compare or (<=).
class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<) :: a -> a -> Bool
  (<=) :: a -> a -> Bool
  (>) :: a -> a -> Bool
  (>=) :: a -> a -> Bool
  {-# ATOMIC #-}
  max :: a -> a -> a
  {-# ATOMIC #-}
  min :: a -> a -> a
  -- Whether the order is that of constructors and then fields, which the machine knows. The argument is not evaluated.
  hasPlainOrder :: a -> Bool
  compare x y
    | x == y = EQ
    | x <= y = LT
    | otherwise = GT
  x < y = compare x y == LT
  x <= y = compare x y /= GT
  x > y = compare x y == GT
  x >= y = compare x y /= LT
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
  hasPlainOrder _ = False

-- The order of two values of such a type, or else a default, if they are not evaluated far enough to decide it.
plainOrder :: a -> a -> Ordering -> Ordering
plainOrder = primitive "plainOrder"

-- Compares two values by a key.
comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing f x y = compare (f x) (f y)

instance Eq Int where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Int where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"
  hasPlainOrder _ = True

instance Eq Integer where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Integer where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"
  hasPlainOrder _ = True

instance Eq Char where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Char where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"
  hasPlainOrder _ = True

instance Eq a => Eq [a] where
  {-# ATOMIC #-}
  [] == [] = True
  (x:xs) == (y:ys) = x == y && xs == ys
  _ == _ = False
  {-# ATOMIC #-}
  xs /= ys = not (xs == ys)

instance Ord a => Ord [a] where
  hasPlainOrder xs = hasPlainOrder (case xs of x:_ -> x)
  {-# ATOMIC #-}
  compare us vs = if hasPlainOrder us then plainOrder us vs (along us vs) else along us vs
    where
      along [] [] = EQ
      along [] (_:_) = LT
      along (_:_) [] = GT
      along (x:xs) (y:ys) = case compare x y of
        EQ -> along xs ys
        unequal -> unequal
  {-# ATOMIC #-}
  xs < ys = compare xs ys == LT
  {-# ATOMIC #-}
  xs <= ys = compare xs ys /= GT
  {-# ATOMIC #-}
  xs > ys = compare xs ys == GT
  {-# ATOMIC #-}
  xs >= ys = compare xs ys /= LT

deriving instance Eq ()
deriving instance Eq Bool
deriving instance Eq Ordering
deriving instance Eq a => Eq (Maybe a)
deriving instance (Eq a, Eq b) => Eq (Either a b)

deriving instance Ord ()
deriving instance Ord Bool
deriving instance Ord Ordering
deriving instance Ord a => Ord (Maybe a)
deriving instance (Ord a, Ord b) => Ord (Either a b)
