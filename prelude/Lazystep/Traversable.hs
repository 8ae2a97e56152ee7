{-# LANGUAGE NoImplicitPrelude #-}
-- Mapping over lists and other containers with effects or an accumulator.
module Lazystep.Traversable (Traversable (..), mapAccumL, mapAccumR) where

import Lazystep.Basics
import Lazystep.Foldable
import Lazystep.Monad
import Lazystep.Types

-- Containers that can be rebuilt from the results of an action on each element. Define traverse or sequenceA.
class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  -- These two are ordinary functions in GHC. Here they are methods, so that lists can have their own equations.
  mapAccumL :: (s -> a -> (s, b)) -> s -> t a -> (s, t b)
  mapAccumR :: (s -> a -> (s, b)) -> s -> t a -> (s, t b)
  traverse f t = sequenceA (fmap f t)
  sequenceA t = traverse id t
  mapM f t = traverse f t
  sequence t = sequenceA t
  mapAccumL f s t = case traverse (\x -> Forward (\acc -> f acc x)) t of Forward run -> run s
  mapAccumR f s t = case traverse (\x -> Backward (\acc -> f acc x)) t of Backward run -> run s

instance Traversable [] where
  traverse f [] = pure []
  traverse f (x:xs) = liftA2 (:) (f x) (traverse f xs)

  sequenceA [] = pure []
  sequenceA (m:ms) = liftA2 (:) m (sequenceA ms)

  -- These use the Applicative instance, as GHC's do: it need not agree with (>>=).
  mapM f [] = pure []
  mapM f (x:xs) = liftA2 (:) (f x) (mapM f xs)

  sequence [] = pure []
  sequence (m:ms) = liftA2 (:) m (sequence ms)

  -- Maps from left to right, passing an accumulator along.
  mapAccumL f s [] = (s, [])
  mapAccumL f s (x:xs) = (final, y:ys)
    where
      (next, y) = f s x
      (final, ys) = mapAccumL f next xs

  -- Maps from right to left, passing an accumulator along.
  mapAccumR f s [] = (s, [])
  mapAccumR f s (x:xs) = (final, y:ys)
    where
      (final, y) = f next x
      (next, ys) = mapAccumR f s xs

instance Traversable Maybe where
  traverse f Nothing = pure Nothing
  traverse f (Just x) = fmap Just (f x)

instance Traversable (Either e) where
  traverse f (Left e) = pure (Left e)
  traverse f (Right x) = fmap Right (f x)

instance Traversable ((,) w) where
  traverse f (w, x) = fmap (\y -> (w, y)) (f x)

-- A computation that passes its accumulator to the right.
newtype Forward s a = Forward (s -> (s, a))

instance Functor (Forward s) where
  fmap f (Forward run) = Forward (\s -> let (s', x) = run s in (s', f x))

instance Applicative (Forward s) where
  pure x = Forward (\s -> (s, x))
  liftA2 f (Forward left) (Forward right) =
    Forward (\s -> let { (s', x) = left s; (s'', y) = right s' } in (s'', f x y))

-- A computation that passes its accumulator to the left.
newtype Backward s a = Backward (s -> (s, a))

instance Functor (Backward s) where
  fmap f (Backward run) = Backward (\s -> let (s', x) = run s in (s', f x))

instance Applicative (Backward s) where
  pure x = Backward (\s -> (s, x))
  liftA2 f (Backward left) (Backward right) =
    Backward (\s -> let { (s', y) = right s; (s'', x) = left s' } in (s'', f x y))
