-- Mapping over both sides of a pair or an Either.
module Data.Bifunctor (Bifunctor (..)) where

import Data.Functor.Const

-- Structures with two kinds of element. Define bimap, or first and second.
class Bifunctor p where
  bimap :: (a -> b) -> (c -> d) -> p a c -> p b d
  first :: (a -> b) -> p a c -> p b c
  second :: (b -> c) -> p a b -> p a c
  bimap f g p = first f (second g p)
  first f p = bimap f id p
  second g p = bimap id g p

instance Bifunctor (,) where
  bimap f g ~(x, y) = (f x, g y)
  first f ~(x, y) = (f x, y)
  second g ~(x, y) = (x, g y)

instance Bifunctor ((,,) w) where
  bimap f g ~(w, x, y) = (w, f x, g y)

instance Bifunctor Either where
  bimap f _ (Left x) = Left (f x)
  bimap _ g (Right y) = Right (g y)

instance Bifunctor Const where
  bimap f _ (Const x) = Const (f x)
