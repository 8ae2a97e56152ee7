-- Containers that can be rebuilt from the results of an action on each element.
module Data.Traversable
  ( Traversable (traverse, sequenceA, mapM, sequence), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
  ) where

import Control.Monad (forM)
import Data.Functor.Const
import Data.Functor.Identity
import Lazystep.Traversable

-- traverse with the container first.
for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs

-- fmap, written with traverse.
fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = runIdentity (traverse (Identity . f) xs)

-- foldMap, written with traverse.
foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = getConst (traverse (Const . f) xs)
