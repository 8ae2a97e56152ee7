-- Containers whose elements can be visited in order.
module Data.Foldable
  ( Foldable (fold, foldMap, foldMap', foldr, foldr', foldl, foldl', foldr1, foldl1
      , toList, null, length, elem, maximum, minimum, sum, product)
  , foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Control.Monad (forM_, msum)
import Data.List (maximumBy, minimumBy)
import Lazystep.Alternative
import Lazystep.Foldable

-- foldl, with a function that has effects.
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f z xs = foldM f z xs

-- foldr, with a function that has effects. They happen from the right.
foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f z xs = foldM (flip f) z (reverse (toList xs))

-- Runs an action for each element, ignoring the results.
traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f xs = foldr (\x rest -> f x *> rest) (pure ()) xs

-- traverse_ with the container first.
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs f = traverse_ f xs

-- Runs the actions in order, ignoring the results.
sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ ms = foldr (*>) (pure ()) ms

-- The choice among all the alternatives.
asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum ms = foldr (<|>) empty ms
