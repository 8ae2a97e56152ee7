-- One functor inside another.
module Data.Functor.Compose (Compose (..)) where

import Lazystep.Base (liftA2, showsApplied)

-- A structure of structures, seen as one.
newtype Compose f g a = Compose {getCompose :: f (g a)}

instance Eq (f (g a)) => Eq (Compose f g a) where
  Compose m == Compose n = m == n

instance Ord (f (g a)) => Ord (Compose f g a) where
  compare (Compose m) (Compose n) = compare m n

instance Show (f (g a)) => Show (Compose f g a) where
  showsPrec d (Compose m) rest = showsApplied d "Compose" m rest

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose m) = Compose (fmap (fmap f) m)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure x = Compose (pure (pure x))
  Compose mf <*> Compose mx = Compose (liftA2 (<*>) mf mx)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  foldMap f (Compose m) = foldMap (foldMap f) m

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse f (Compose m) = fmap Compose (traverse (traverse f) m)
