{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
-- Finite sequences, which can be added to, taken from and indexed in logarithmic time.
module Data.Sequence (Seq (Empty, (:<|), (:|>)), fromList, module Data.Sequence) where

import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, splitAt, take
  , unzip, zip, zip3, zipWith
  )
import Data.Foldable (toList)
import qualified Data.List as List
import Lazystep.Alternative (Alternative ((<|>)), MonadPlus)
import qualified Lazystep.Alternative as Alternative
import qualified Lazystep.Base as Base
import Lazystep.Balanced
import Lazystep.Sequence

infixr 5 :<|, <|, ><, :<
infixl 5 :|>, |>, :>
infixl 9 !?

-- The sequence with no elements, an element before a sequence, and an element after one.
pattern Empty :: Seq a
pattern Empty <- (null -> True) where Empty = empty
pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| xs <- (viewl -> x :< xs) where x :<| xs = x <| xs
pattern (:|>) :: Seq a -> a -> Seq a
pattern xs :|> x <- (viewr -> xs :> x) where xs :|> x = xs |> x

-- A sequence seen from the front.
data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show)

-- A sequence seen from the end.
data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show)

instance Eq a => Eq (Seq a) where
  xs == ys = size xs == size ys && toList xs == toList ys

instance Ord a => Ord (Seq a) where
  compare xs ys = compare (toList xs) (toList ys)

instance Show a => Show (Seq a) where
  showsPrec d xs rest = Base.showsApplied d "fromList" (toList xs) rest

instance Read a => Read (Seq a) where
  readsPrec d s = Base.readsApplied d "fromList" fromList s

instance Semigroup (Seq a) where
  xs <> ys = xs >< ys

instance Monoid (Seq a) where
  mempty = empty

instance Applicative Seq where
  pure x = singleton x
  {-# ATOMIC #-}
  fs <*> xs = fromList (toList fs <*> toList xs)

instance Monad Seq where
  {-# ATOMIC #-}
  xs >>= f = fromList (concatMap (toList . f) xs)

instance MonadFail Seq where
  fail _ = empty

instance Alternative Seq where
  empty = SeqTip
  xs <|> ys = xs >< ys

instance MonadPlus Seq

-- The sequence with no elements.
empty :: Seq a
empty = SeqTip

-- The sequence of one element.
{-# ATOMIC #-}
singleton :: a -> Seq a
singleton x = SeqBin x SeqTip SeqTip

-- The sequence of f 0, f 1, ..., of length n.
{-# ATOMIC #-}
fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f = fromList (map f [0 .. n - 1])

-- n copies of a value.
{-# ATOMIC #-}
replicate :: Int -> a -> Seq a
replicate n x = fromList (List.replicate n x)

-- The first n of x, f x, f (f x), ...
{-# ATOMIC #-}
iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x = fromList (List.take n (iterate f x))

-- Grows a sequence from a seed, until the function gives Nothing.
{-# ATOMIC #-}
unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr f seed = fromList (List.unfoldr f seed)

-- The results of running an action n times.
replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateM n action = sequenceA (replicate n action)

-- Adds an element at the front.
{-# ATOMIC #-}
(<|) :: a -> Seq a -> Seq a
x <| xs = treeGraft (2 * treeEdge First xs) xs (SeqBin x SeqTip SeqTip)

-- Adds an element at the end.
{-# ATOMIC #-}
(|>) :: Seq a -> a -> Seq a
xs |> x = treeGraft (2 * treeEdge Last xs + 1) xs (SeqBin x SeqTip SeqTip)

-- One sequence followed by another.
{-# ATOMIC #-}
(><) :: Seq a -> Seq a -> Seq a
xs >< !ys = treeAppend xs ys

-- Whether there are no elements.
{-# ATOMIC #-}
null :: Seq a -> Bool
null xs = size xs == 0

-- The number of elements.
{-# ATOMIC #-}
length :: Seq a -> Int
length xs = size xs

-- The first element and the others.
{-# ATOMIC #-}
viewl :: Seq a -> ViewL a
viewl xs = let !way = treeEdge First xs in case treeAt way xs of
  SeqTip -> EmptyL
  SeqBin x _ r -> let !rest = treeGraft way xs r in x :< rest

-- The last element and those before it.
{-# ATOMIC #-}
viewr :: Seq a -> ViewR a
viewr xs = let !way = treeEdge Last xs in case treeAt way xs of
  SeqTip -> EmptyR
  SeqBin x l _ -> let !before = treeGraft way xs l in before :> x

-- The element at a position, counting from 0, if there is one.
{-# ATOMIC #-}
lookup :: Int -> Seq a -> Maybe a
lookup i xs = atIndex Nothing Just i xs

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
update i y xs = changedAt (\(SeqBin _ l r) -> node l y r) i xs

-- Adds an element at a position.
{-# ATOMIC #-}
insertAt :: Int -> a -> Seq a -> Seq a
insertAt i x xs = link (take i xs) x (drop i xs)

-- Removes the element at a position, if there is one.
{-# ATOMIC #-}
deleteAt :: Int -> Seq a -> Seq a
deleteAt i xs = changedAt (\(SeqBin _ l r) -> l >< r) i xs

-- The first n elements.
{-# ATOMIC #-}
take :: Int -> Seq a -> Seq a
take _ SeqTip = SeqTip
take n xs = treeTake n xs

-- All but the first n elements.
{-# ATOMIC #-}
drop :: Int -> Seq a -> Seq a
drop _ SeqTip = SeqTip
drop n xs = treeDrop n xs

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

-- The elements at the end that pass a test.
{-# ATOMIC #-}
takeWhileR :: (a -> Bool) -> Seq a -> Seq a
takeWhileR p xs = fst (spanr p xs)

-- Drops the elements at the end that pass a test.
{-# ATOMIC #-}
dropWhileR :: (a -> Bool) -> Seq a -> Seq a
dropWhileR p xs = snd (spanr p xs)

-- The elements at the front that pass a test, and the others.
{-# ATOMIC #-}
spanl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl p xs = breakl (not . p) xs

-- The elements at the end that pass a test, and the others.
{-# ATOMIC #-}
spanr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanr p xs = breakr (not . p) xs

-- The elements at the front that fail a test, and the others.
{-# ATOMIC #-}
breakl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakl p xs = splitAt (maybe (size xs) id (findIndexL p xs)) xs

-- The elements at the end that fail a test, and the others.
{-# ATOMIC #-}
breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakr p xs = case splitAt (maybe 0 (+ 1) (findIndexR p xs)) xs of (others, end) -> (end, others)

-- Pieces of n elements. The last may be shorter.
{-# ATOMIC #-}
chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf n xs
  | null xs = empty
  | n <= 0 = error "chunksOf: a piece must have at least one element"
  | otherwise = fromList (Base.evaluated [take n (drop i xs) | i <- [0, n .. size xs - 1]])

-- Every prefix, shortest first.
{-# ATOMIC #-}
inits :: Seq a -> Seq (Seq a)
inits xs = fromFunction (size xs + 1) (`take` xs)

-- Every suffix, longest first.
{-# ATOMIC #-}
tails :: Seq a -> Seq (Seq a)
tails xs = fromFunction (size xs + 1) (`drop` xs)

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

-- The last position of a value.
{-# ATOMIC #-}
elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexR x xs = findIndexR (x ==) xs

-- The position of the last element that passes a test.
{-# ATOMIC #-}
findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexR p xs = findIndexL p (reverse xs) >>= \i -> Just $! size xs - 1 - i

-- Every position of a value.
elemIndicesL :: Eq a => a -> Seq a -> [Int]
elemIndicesL x xs = List.elemIndices x (toList xs)

-- The positions of the elements that pass a test.
findIndicesL :: (a -> Bool) -> Seq a -> [Int]
findIndicesL p xs = List.findIndices p (toList xs)

-- The elements in the opposite order.
{-# ATOMIC #-}
reverse :: Seq a -> Seq a
reverse SeqTip = SeqTip
reverse (SeqBin x l r) = node (reverse r) x (reverse l)

-- Puts a value between each two elements.
{-# ATOMIC #-}
intersperse :: a -> Seq a -> Seq a
intersperse x xs = fromList (List.intersperse x (toList xs))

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

-- The same as sort.
{-# ATOMIC #-}
unstableSort :: Ord a => Seq a -> Seq a
unstableSort xs = sort xs

-- The successive results of a left fold.
{-# ATOMIC #-}
scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f z xs = fromList (List.scanl f z (toList xs))

-- scanl, starting from the first element.
{-# ATOMIC #-}
scanl1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f xs = fromList (List.scanl1 f (toList xs))

-- The successive results of a right fold.
{-# ATOMIC #-}
scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f z xs = fromList (List.scanr f z (toList xs))

-- fmap, where the function is also given the position.
{-# ATOMIC #-}
mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f xs = fromList (List.zipWith f [0 ..] (toList xs))

-- foldl, where the function is also given the position.
foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f z xs = foldl (\acc (i, x) -> f acc i x) z (List.zip [0 ..] (toList xs))

-- foldr, where the function is also given the position.
foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f z xs = foldr (uncurry f) z (List.zip [0 ..] (toList xs))

-- foldMap, where the function is also given the position.
foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f xs = mconcat (toList (mapWithIndex f xs))

-- traverse, where the function is also given the position.
traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f xs = sequenceA (mapWithIndex f xs)

-- Pairs up elements until either sequence ends.
{-# ATOMIC #-}
zip :: Seq a -> Seq b -> Seq (a, b)
zip xs ys = fromList (List.zip (toList xs) (toList ys))

-- Combines corresponding elements until either sequence ends.
{-# ATOMIC #-}
zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f xs ys = fromList (List.zipWith f (toList xs) (toList ys))

-- zip, for three sequences.
{-# ATOMIC #-}
zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 xs ys zs = fromList (List.zip3 (toList xs) (toList ys) (toList zs))

-- The first components and the second.
{-# ATOMIC #-}
unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = Base.strictPair (fmap fst pairs) (fmap snd pairs)
