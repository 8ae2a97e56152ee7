-- Structures with elements of two types that can be folded.
module Data.Bifoldable where

import Data.Monoid (Endo (..))

-- Define bifoldMap or bifoldr.
class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifold t = bifoldMap id id t
  bifoldMap f g t = bifoldr (mappend . f) (mappend . g) mempty t
  bifoldr f g z t = appEndo (bifoldMap (Endo . f) (Endo . g) t) z

instance Bifoldable (,) where
  bifoldMap f g ~(x, y) = f x <> g y

instance Bifoldable Either where
  bifoldMap f g e = either f g e

-- The elements of both types, where the types are the same.
biList :: Bifoldable p => p a a -> [a]
biList t = bifoldr (:) (:) [] t
