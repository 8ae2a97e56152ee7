{-# LANGUAGE NoImplicitPrelude #-}
-- Mapping over a container with an accumulator.
module Lazystep.Accumulate (mapAccumL, mapAccumR) where

import Lazystep.Base

-- Maps from left to right, passing an accumulator along.
mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f s t = case traverse (\x -> Forward (\acc -> f acc x)) t of Forward run -> run s

-- Maps from right to left, passing an accumulator along.
mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR f s t = case traverse (\x -> Backward (\acc -> f acc x)) t of Backward run -> run s

-- A computation that passes its accumulator to the right.
newtype Forward s a = Forward (s -> (s, a))

instance Functor (Forward s) where
  fmap f (Forward run) = Forward (\s -> let (s', x) = run s in (s', f x))

instance Applicative (Forward s) where
  pure x = Forward (\s -> (s, x))
  liftA2 f (Forward left) (Forward right) = Forward (\s -> let { (s', x) = left s; (s'', y) = right s' } in (s'', f x y))

-- A computation that passes its accumulator to the left.
newtype Backward s a = Backward (s -> (s, a))

instance Functor (Backward s) where
  fmap f (Backward run) = Backward (\s -> let (s', x) = run s in (s', f x))

instance Applicative (Backward s) where
  pure x = Backward (\s -> (s, x))
  liftA2 f (Backward left) (Backward right) = Backward (\s -> let { (s', y) = right s; (s'', x) = left s' } in (s'', f x y))
