{-# LANGUAGE NoImplicitPrelude #-}
-- The Prelude's functions that work on lists only. The folds are in Lazystep.Foldable.
module Lazystep.List where

import Lazystep.Basics
import Lazystep.Num
import Lazystep.Order
import Lazystep.Types

infixl 9 !!
infixr 5 ++

-- Applies a function to every element.
map :: (a -> b) -> [a] -> [b]
map f [] = []
map f (x:xs) = f x : map f xs

-- One list followed by another.
(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x:xs) ++ ys = x : (xs ++ ys)

-- The elements that satisfy a test.
filter :: (a -> Bool) -> [a] -> [a]
filter p [] = []
filter p (x:xs)
  | p x = x : filter p xs
  | otherwise = filter p xs

-- The first element.
head :: [a] -> a
head (x:_) = x
head [] = error "Prelude.head: empty list"

-- All but the first element.
tail :: [a] -> [a]
tail (_:xs) = xs
tail [] = error "Prelude.tail: empty list"

-- The last element.
last :: [a] -> a
last [x] = x
last (_:xs) = last xs
last [] = error "Prelude.last: empty list"

-- All but the last element.
init :: [a] -> [a]
init [_] = []
init (x:xs) = x : init xs
init [] = error "Prelude.init: empty list"

-- The element at a position, counting from 0.
(!!) :: [a] -> Int -> a
(x:_) !! 0 = x
(_:xs) !! n | n > 0 = xs !! (n - 1)
_ !! n
  | n < 0 = error "Prelude.!!: negative index"
  | otherwise = error "Prelude.!!: index too large"

-- The elements in the opposite order.
reverse :: [a] -> [a]
reverse xs = rev xs []
  where
    rev [] acc = acc
    rev (y:ys) acc = rev ys (y:acc)

-- The successive results of a left fold.
scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f z xs = z : case xs of
  [] -> []
  y:ys -> scanl f (f z y) ys

-- scanl, starting from the first element.
scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 f [] = []
scanl1 f (x:xs) = scanl f x xs

-- The successive results of a right fold.
scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr f z [] = [z]
scanr f z (x:xs) = f x (head ys) : ys
  where ys = scanr f z xs

-- scanr, starting from the last element.
scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 f [] = []
scanr1 f [x] = [x]
scanr1 f (x:xs) = f x (head ys) : ys
  where ys = scanr1 f xs

-- The endless list x, f x, f (f x), ...
iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

-- The endless list of one value.
repeat :: a -> [a]
repeat x = x : repeat x

-- n copies of a value.
replicate :: Int -> a -> [a]
replicate n x
  | n <= 0 = []
  | otherwise = x : replicate (n - 1) x

-- A list repeated for ever.
cycle :: [a] -> [a]
cycle [] = error "Prelude.cycle: empty list"
cycle xs = xs ++ cycle xs

-- The first n elements.
take :: Int -> [a] -> [a]
take n _ | n <= 0 = []
take _ [] = []
take n (x:xs) = x : take (n - 1) xs

-- All but the first n elements.
drop :: Int -> [a] -> [a]
drop n xs | n <= 0 = xs
drop _ [] = []
drop n (_:xs) = drop (n - 1) xs

-- The first n elements, and the others.
splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs | n <= 0 = ([], xs)
splitAt _ [] = ([], [])
splitAt n (x:xs) = (x:ys, zs)
  where (ys, zs) = splitAt (n - 1) xs

-- The elements before the first that fails a test.
takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile p [] = []
takeWhile p (x:xs)
  | p x = x : takeWhile p xs
  | otherwise = []

-- The elements from the first that fails a test.
dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile p [] = []
dropWhile p (x:xs)
  | p x = dropWhile p xs
  | otherwise = x:xs

-- Splits a list at the first element that fails a test.
span :: (a -> Bool) -> [a] -> ([a], [a])
span p [] = ([], [])
span p (x:xs)
  | p x = (x:ys, zs)
  | otherwise = ([], x:xs)
  where (ys, zs) = span p xs

-- Splits a list at the first element that passes a test.
break :: (a -> Bool) -> [a] -> ([a], [a])
break p [] = ([], [])
break p (x:xs)
  | p x = ([], x:xs)
  | otherwise = (x:ys, zs)
  where (ys, zs) = break p xs

-- The value paired with the first occurrence of a key.
lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup key [] = Nothing
lookup key ((k, v):rest)
  | key == k = Just v
  | otherwise = lookup key rest

-- Pairs up elements until either list ends.
zip :: [a] -> [b] -> [(a, b)]
zip (x:xs) (y:ys) = (x, y) : zip xs ys
zip _ _ = []

-- zip for three lists.
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (x:xs) (y:ys) (z:zs) = (x, y, z) : zip3 xs ys zs
zip3 _ _ _ = []

-- Combines corresponding elements until either list ends.
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x:xs) (y:ys) = f x y : zipWith f xs ys
zipWith f _ _ = []

-- zipWith for three lists.
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x:xs) (y:ys) (z:zs) = f x y z : zipWith3 f xs ys zs
zipWith3 f _ _ _ = []

-- The first components and the second components.
unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y):rest) = (x:xs, y:ys)
  where (xs, ys) = unzip rest

-- unzip for triples.
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z):rest) = (x:xs, y:ys, z:zs)
  where (xs, ys, zs) = unzip3 rest
