-- Wrappers that choose a way to combine values, shared by Data.Monoid and Data.Semigroup.
module Lazystep.Wrappers where

-- Numbers under addition.
newtype Sum a = Sum {getSum :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)

instance Num a => Semigroup (Sum a) where
  Sum x <> Sum y = Sum (x + y)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

instance Applicative Sum where
  pure x = Sum x
  Sum f <*> Sum x = Sum (f x)

instance Monad Sum where
  Sum x >>= f = f x

-- Numbers under multiplication.
newtype Product a = Product {getProduct :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)

instance Num a => Semigroup (Product a) where
  Product x <> Product y = Product (x * y)

instance Num a => Monoid (Product a) where
  mempty = Product 1

instance Applicative Product where
  pure x = Product x
  Product f <*> Product x = Product (f x)

instance Monad Product where
  Product x >>= f = f x

-- Truth values under (&&).
newtype All = All {getAll :: Bool}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup All where
  All x <> All y = All (x && y)

instance Monoid All where
  mempty = All True

-- Truth values under (||).
newtype Any = Any {getAny :: Bool}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup Any where
  Any x <> Any y = Any (x || y)

instance Monoid Any where
  mempty = Any False

-- Functions under composition.
newtype Endo a = Endo {appEndo :: a -> a}

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (f . g)

instance Monoid (Endo a) where
  mempty = Endo id

-- Values that combine in the opposite order.
newtype Dual a = Dual {getDual :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)

instance Semigroup a => Semigroup (Dual a) where
  Dual x <> Dual y = Dual (y <> x)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty
