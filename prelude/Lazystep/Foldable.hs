{-# LANGUAGE NoImplicitPrelude #-}
-- Folding lists and other containers.
module Lazystep.Foldable where

import Lazystep.Basics
import Lazystep.List
import Lazystep.Monad
import Lazystep.Monoid
import Lazystep.Num
import Lazystep.Order
import Lazystep.Types

infix 4 `elem`, `notElem`

-- Containers whose elements can be visited in order. Define foldr or foldMap.
class Foldable t where
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1 :: (a -> a -> a) -> t a -> a
  foldl1 :: (a -> a -> a) -> t a -> a
  fold :: Monoid m => t m -> m
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldMap' :: Monoid m => (a -> m) -> t a -> m
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum :: Ord a => t a -> a
  minimum :: Ord a => t a -> a
  sum :: Num a => t a -> a
  product :: Num a => t a -> a
  -- The rest are ordinary functions in GHC. Here they are methods, so that lists can have their own equations.
  and :: t Bool -> Bool
  or :: t Bool -> Bool
  all :: (a -> Bool) -> t a -> Bool
  any :: (a -> Bool) -> t a -> Bool
  find :: (a -> Bool) -> t a -> Maybe a
  concat :: t [a] -> [a]
  concatMap :: (a -> [b]) -> t a -> [b]
  mapM_ :: Monad m => (a -> m b) -> t a -> m ()
  sequence_ :: Monad m => t (m a) -> m ()
  foldM :: Monad m => (b -> a -> m b) -> b -> t a -> m b
  -- Each goes through the same method as in GHC, since an instance's foldr and foldMap need not agree.
  foldr f z t = foldr f z (foldMap (: []) t)
  foldr' f z t = foldl' (flip f) z (foldl (flip (:)) [] t)
  foldl f z t = foldl f z (foldMap (: []) t)
  foldl' f z t = foldl' f z (toList t)
  foldr1 f t = foldr1 f (elementsFor "foldr1" t)
  foldl1 f t = foldl1 f (elementsFor "foldl1" t)
  fold t = foldMap id t
  foldMap f t = foldr (mappend . f) mempty t
  foldMap' f t = foldl' (\acc x -> acc <> f x) mempty t
  toList t = foldr (:) [] t
  null t = null (toList t)
  length t = length (toList t)
  elem x t = any (x ==) t
  maximum t = maximum (elementsFor "maximum" t)
  minimum t = minimum (elementsFor "minimum" t)
  sum t = sum (toList t)
  product t = product (toList t)
  and t = and (foldMap (: []) t)
  or t = or (foldMap (: []) t)
  all p t = all p (foldMap (: []) t)
  any p t = any p (foldMap (: []) t)
  find p t = find p (foldMap (: []) t)
  concat t = concat (toList t)
  concatMap f t = concatMap f (toList t)
  mapM_ f t = mapM_ f (toList t)
  sequence_ t = sequence_ (toList t)
  foldM f z t = foldM f z (toList t)

-- The elements of a container, for a function that needs at least one.
elementsFor :: Foldable t => String -> t a -> [a]
elementsFor name t = case toList t of
  [] -> error (name ++ ": empty structure")
  xs -> xs

-- Whether a value is not among the elements.
notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (elem x xs)

instance Foldable [] where
  -- Replaces each (:) by f, and [] by z.
  foldr f z [] = z
  foldr f z (x:xs) = f x (foldr f z xs)

  -- Combines the elements from the left. The accumulator is not evaluated until the end.
  foldl f z [] = z
  foldl f z (x:xs) = foldl f (f z x) xs

  -- foldl, evaluating the accumulator as it goes.
  foldl' f !z [] = z
  foldl' f !z (x:xs) = foldl' f (f z x) xs

  -- foldr, starting from the last element.
  foldr1 f [x] = x
  foldr1 f (x:xs) = f x (foldr1 f xs)
  foldr1 f [] = error "Prelude.foldr1: empty list"

  -- foldl, starting from the first element.
  foldl1 f (x:xs) = foldl f x xs
  foldl1 f [] = error "Prelude.foldl1: empty list"

  -- Maps each element into a monoid, and combines the results.
  foldMap f [] = mempty
  foldMap f (x:xs) = f x `mappend` foldMap f xs

  toList xs = xs

  -- Whether there are no elements.
  null [] = True
  null (_:_) = False

  -- The number of elements.
  length [] = 0
  length (_:xs) = 1 + length xs

  -- Whether a value is among the elements.
  elem x [] = False
  elem x (y:ys) = x == y || elem x ys

  -- The greatest element.
  maximum (x:xs) = foldl' max x xs
  maximum [] = error "Prelude.maximum: empty list"

  -- The least element.
  minimum (x:xs) = foldl' min x xs
  minimum [] = error "Prelude.minimum: empty list"

  -- Adds from the left, which matters for floating-point numbers.
  sum xs = foldl' (+) 0 xs

  -- Multiplies from the left.
  product xs = foldl' (*) 1 xs

  -- Whether all the elements are True.
  and [] = True
  and (x:xs) = x && and xs

  -- Whether some element is True.
  or [] = False
  or (x:xs) = x || or xs

  -- Whether every element passes a test.
  all p [] = True
  all p (x:xs) = p x && all p xs

  -- Whether some element passes a test.
  any p [] = False
  any p (x:xs) = p x || any p xs

  -- The first element that passes a test.
  find p [] = Nothing
  find p (x:xs)
    | p x = Just x
    | otherwise = find p xs

  -- Joins a list of lists.
  concat [] = []
  concat (xs:xss) = xs ++ concat xss

  -- Maps each element to a list, and joins the results.
  concatMap f [] = []
  concatMap f (x:xs) = f x ++ concatMap f xs

  -- Runs an action for each element, ignoring the results.
  mapM_ f [] = return ()
  mapM_ f (x:xs) = f x >> mapM_ f xs

  -- Runs the actions in order, ignoring the results.
  sequence_ [] = return ()
  sequence_ (m:ms) = m >> sequence_ ms

  -- foldl, with a function that has effects.
  foldM f z [] = return z
  foldM f z (x:xs) = do { next <- f z x; foldM f next xs }

instance Foldable Maybe where
  foldr f z Nothing = z
  foldr f z (Just x) = f x z
  foldMap f Nothing = mempty
  foldMap f (Just x) = f x
  toList Nothing = []
  toList (Just x) = [x]

instance Foldable (Either e) where
  foldr f z (Left _) = z
  foldr f z (Right x) = f x z

instance Foldable ((,) w) where
  foldr f z (_, x) = f x z
