-- Finite sequences. They are linked lists with an evaluated spine, so work at the far end takes linear time.
module Data.Sequence where

import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, splitAt, take, zip, zipWith )
import Data.Foldable (toList)
import qualified Data.List as List
import Lazystep.Alternative (Alternative ((<|>)), MonadPlus)
import qualified Lazystep.Alternative as Alternative
import qualified Lazystep.Base as Base

infixr 5 :<|, <|, ><, :<
infixl 5 |>, :>
infixl 9 !?

data Seq a = Empty | a :<| !(Seq a)
  deriving (Eq, Ord)

-- A sequence seen from the front.
data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show)

-- A sequence seen from the end.
data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show)

instance Show a => Show (Seq a) where
  showsPrec d xs rest = Base.showsApplied d "fromList" (toList xs) rest

instance Read a => Read (Seq a) where
  readsPrec d s = Base.readsApplied d "fromList" fromList s

instance Semigroup (Seq a) where
  xs <> ys = xs >< ys

instance Monoid (Seq a) where
  mempty = Empty

instance Functor Seq where
  {-# ATOMIC #-}
  fmap f xs = fromList (map f (toList xs))

instance Applicative Seq where
  pure x = singleton x
  {-# ATOMIC #-}
  fs <*> xs = fromList (toList fs <*> toList xs)

instance Monad Seq where
  {-# ATOMIC #-}
  xs >>= f = fromList (concatMap (toList . f) xs)

instance Alternative Seq where
  empty = Empty
  xs <|> ys = xs >< ys

instance MonadPlus Seq

instance Foldable Seq where
  foldr f z Empty = z
  foldr f z (x :<| xs) = f x (foldr f z xs)
  {-# ATOMIC #-}
  length xs = Base.foldl' (\n _ -> n + 1) 0 xs

instance Traversable Seq where
  traverse f xs = fmap fromList (traverse f (toList xs))

-- The sequence with no elements.
empty :: Seq a
empty = Empty

-- The sequence of one element.
singleton :: a -> Seq a
singleton x = x :<| Empty

-- The sequence of a list's elements.
{-# ATOMIC #-}
fromList :: [a] -> Seq a
fromList [] = Empty
fromList (x:xs) = x :<| fromList xs

-- The sequence of f 0, f 1, ..., of length n.
{-# ATOMIC #-}
fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f = fromList (map f [0 .. n - 1])

-- n copies of a value.
{-# ATOMIC #-}
replicate :: Int -> a -> Seq a
replicate n x = fromList (List.replicate n x)

-- Adds an element at the front.
(<|) :: a -> Seq a -> Seq a
x <| xs = x :<| xs

-- Adds an element at the end.
{-# ATOMIC #-}
(|>) :: Seq a -> a -> Seq a
xs |> x = xs >< singleton x

-- One sequence followed by another.
{-# ATOMIC #-}
(><) :: Seq a -> Seq a -> Seq a
Empty >< ys = ys
(x :<| xs) >< ys = x :<| (xs >< ys)

-- Whether there are no elements.
null :: Seq a -> Bool
null Empty = True
null _ = False

-- The number of elements.
{-# ATOMIC #-}
length :: Seq a -> Int
length xs = List.length xs

-- The first element and the others.
viewl :: Seq a -> ViewL a
viewl Empty = EmptyL
viewl (x :<| xs) = x :< xs

-- The last element and those before it.
{-# ATOMIC #-}
viewr :: Seq a -> ViewR a
viewr xs = case reverse xs of
  Empty -> EmptyR
  x :<| others -> let !before = reverse others in before :> x

-- The element at a position, counting from 0, if there is one.
{-# ATOMIC #-}
lookup :: Int -> Seq a -> Maybe a
lookup i xs | i >= 0, x :<| _ <- drop i xs = Just x
lookup _ _ = Nothing

-- lookup, with the sequence first.
{-# ATOMIC #-}
(!?) :: Seq a -> Int -> Maybe a
xs !? i = lookup i xs

-- The element at a position, which must be there.
{-# ATOMIC #-}
index :: Seq a -> Int -> a
index xs i = maybe (error ("index out of bounds in call to: Data.Sequence.index " ++ show i)) id (lookup i xs)

-- Applies a function to the element at a position, if there is one.
{-# ATOMIC #-}
adjust :: (a -> a) -> Int -> Seq a -> Seq a
adjust f i xs = maybe xs (\x -> update i (f x) xs) (lookup i xs)

-- adjust, evaluating the new element.
{-# ATOMIC #-}
adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust' f i xs = maybe xs (\x -> let !y = f x in update i y xs) (lookup i xs)

-- Replaces the element at a position, if there is one.
{-# ATOMIC #-}
update :: Int -> a -> Seq a -> Seq a
update _ _ Empty = Empty
update i y (x :<| xs) = if i == 0 then y :<| xs else x :<| update (i - 1) y xs

-- Adds an element at a position.
{-# ATOMIC #-}
insertAt :: Int -> a -> Seq a -> Seq a
insertAt i x xs = take i xs >< x :<| drop i xs

-- Removes the element at a position, if there is one.
{-# ATOMIC #-}
deleteAt :: Int -> Seq a -> Seq a
deleteAt i xs = take i xs >< drop (i + 1) xs

-- The first n elements.
{-# ATOMIC #-}
take :: Int -> Seq a -> Seq a
take n xs = fromList (List.take n (toList xs))

-- All but the first n elements.
{-# ATOMIC #-}
drop :: Int -> Seq a -> Seq a
drop n (_ :<| xs) | n > 0 = drop (n - 1) xs
drop _ xs = xs

-- The first n elements, and the others.
{-# ATOMIC #-}
splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt n xs = Base.strictPair (take n xs) (drop n xs)

-- The elements at the front that pass a test.
{-# ATOMIC #-}
takeWhileL :: (a -> Bool) -> Seq a -> Seq a
takeWhileL p xs = fromList (takeWhile p (toList xs))

-- Drops the elements at the front that pass a test.
{-# ATOMIC #-}
dropWhileL :: (a -> Bool) -> Seq a -> Seq a
dropWhileL p xs = fromList (dropWhile p (toList xs))

-- The elements that pass a test.
{-# ATOMIC #-}
filter :: (a -> Bool) -> Seq a -> Seq a
filter p xs = fromList (List.filter p (toList xs))

-- The elements that pass a test, and those that fail it.
{-# ATOMIC #-}
partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition p xs = case List.partition p (toList xs) of (ys, zs) -> Base.strictPair (fromList ys) (fromList zs)

-- The first position of a value.
{-# ATOMIC #-}
elemIndexL :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x xs = findIndexL (x ==) xs

-- The position of the first element that passes a test.
{-# ATOMIC #-}
findIndexL :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL p xs = List.findIndex p (toList xs)

-- The elements in the opposite order.
{-# ATOMIC #-}
reverse :: Seq a -> Seq a
reverse xs = Base.foldl' (flip (:<|)) Empty xs

-- Sorts into ascending order.
{-# ATOMIC #-}
sort :: Ord a => Seq a -> Seq a
sort xs = sortBy compare xs

-- sort, with a comparison of your own.
{-# ATOMIC #-}
sortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy cmp xs = fromList (List.sortBy cmp (toList xs))

-- Sorts by a key.
{-# ATOMIC #-}
sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn f xs = fromList (List.sortOn f (toList xs))

-- The successive results of a left fold.
{-# ATOMIC #-}
scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f z xs = fromList (List.scanl f z (toList xs))

-- fmap, where the function is also given the position.
{-# ATOMIC #-}
mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f xs = fromList (List.zipWith f [0 ..] (toList xs))

-- Pairs up elements until either sequence ends.
{-# ATOMIC #-}
zip :: Seq a -> Seq b -> Seq (a, b)
zip xs ys = fromList (List.zip (toList xs) (toList ys))

-- Combines corresponding elements until either sequence ends.
{-# ATOMIC #-}
zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f xs ys = fromList (List.zipWith f (toList xs) (toList ys))
