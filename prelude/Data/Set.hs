-- Finite sets of ordered elements. Import this module qualified.
module Data.Set
  ( Set, size, lookupMin, lookupMax, deleteMin, deleteMax, splitMember, toList, fromDistinctAscList
  , module Data.Set
  ) where

import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)
import qualified Lazystep.Base as Base
import Lazystep.Balanced
import Lazystep.Order (hasPlainOrder)
import Lazystep.Set

infixl 9 \\

-- The set with no elements.
{-# ATOMIC #-}
empty :: Set a
empty = SetTip

-- The set with one element.
{-# ATOMIC #-}
singleton :: a -> Set a
singleton x = SetBin x SetTip SetTip

-- The set of a list's elements.
{-# ATOMIC #-}
fromList :: Ord a => [a] -> Set a
fromList xs = Base.foldl' (flip insert) SetTip xs

-- fromList, for a list that is known to rise.
{-# ATOMIC #-}
fromAscList :: Eq a => [a] -> Set a
fromAscList xs = fromDistinctAscList (distinct xs)
  where
    distinct [] = []
    distinct (y:ys) = y : distinct (dropWhile (== y) ys)

-- fromList, for a list that is known to fall.
{-# ATOMIC #-}
fromDescList :: Eq a => [a] -> Set a
fromDescList xs = fromAscList (reverse xs)

-- Adds an element, replacing any that is equal to it.
{-# ATOMIC #-}
insert :: Ord a => a -> Set a -> Set a
insert y !s = atNearest y change s
  where
    change _ SetTip = SetBin y SetTip SetTip
    change isFound (SetBin x l r) = case if isFound then EQ else compare y x of
      LT -> balance x (insert y l) r
      GT -> balance x l (insert y r)
      EQ -> node y l r

-- Removes an element.
{-# ATOMIC #-}
delete :: Ord a => a -> Set a -> Set a
delete !y s = atNearest y change s
  where
    change _ SetTip = SetTip
    change isFound (SetBin x l r) = case if isFound then EQ else compare y x of
      LT -> balance x (delete y l) r
      GT -> balance x l (delete y r)
      EQ -> append l r

-- Whether a value is an element.
{-# ATOMIC #-}
member :: Ord a => a -> Set a -> Bool
member y s = case nodeAt y s of
  SetTip -> False
  _ -> True

-- Whether a value is not an element.
{-# ATOMIC #-}
notMember :: Ord a => a -> Set a -> Bool
notMember x s = not (member x s)

-- Whether there are no elements.
{-# ATOMIC #-}
null :: Set a -> Bool
null s = size s == 0

-- The nearest element below a value.
{-# ATOMIC #-}
lookupLT :: Ord a => a -> Set a -> Maybe a
lookupLT x s = lastWhere (< x) Nothing s

-- The nearest element at or below a value.
{-# ATOMIC #-}
lookupLE :: Ord a => a -> Set a -> Maybe a
lookupLE x s = lastWhere (<= x) Nothing s

-- The nearest element above a value.
{-# ATOMIC #-}
lookupGT :: Ord a => a -> Set a -> Maybe a
lookupGT x s = firstWhere (> x) Nothing s

-- The nearest element at or above a value.
{-# ATOMIC #-}
lookupGE :: Ord a => a -> Set a -> Maybe a
lookupGE x s = firstWhere (>= x) Nothing s

-- Whether every element of the first set is in the second.
{-# ATOMIC #-}
isSubsetOf :: Ord a => Set a -> Set a -> Bool
isSubsetOf s t = size s <= size t && all (`member` t) (toList s)

-- isSubsetOf, where the second set must be larger.
{-# ATOMIC #-}
isProperSubsetOf :: Ord a => Set a -> Set a -> Bool
isProperSubsetOf s t = size s < size t && isSubsetOf s t

-- Whether two sets have no element in common.
{-# ATOMIC #-}
disjoint :: Ord a => Set a -> Set a -> Bool
disjoint s t = null (intersection s t)

-- The elements of either set.
{-# ATOMIC #-}
union :: Ord a => Set a -> Set a -> Set a
union SetTip t = t
union s SetTip = s
union s@(SetBin x l r) t = shortCut x treeUnion s t $ case splitMember x t of
  (below, _, above) -> link x (union l below) (union r above)

-- The union of many sets.
{-# ATOMIC #-}
unions :: (Foldable t, Ord a) => t (Set a) -> Set a
unions sets = Base.foldl' union SetTip sets

-- The elements of both sets.
{-# ATOMIC #-}
intersection :: Ord a => Set a -> Set a -> Set a
intersection SetTip _ = SetTip
intersection _ SetTip = SetTip
intersection s@(SetBin x l r) t = shortCut x treeIntersection s t $ case splitMember x t of
  (below, found, above) -> (if found then link x else append) (intersection l below) (intersection r above)

-- The elements of the first set that are not in the second.
{-# ATOMIC #-}
difference :: Ord a => Set a -> Set a -> Set a
difference SetTip _ = SetTip
difference s SetTip = s
difference s@(SetBin x l r) t = shortCut x treeDifference s t $ case splitMember x t of
  (below, found, above) -> (if found then append else link x) (difference l below) (difference r above)

-- The same as difference.
{-# ATOMIC #-}
(\\) :: Ord a => Set a -> Set a -> Set a
s \\ t = difference s t

-- Every pair of an element of each set.
{-# ATOMIC #-}
cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct s t = fromDistinctAscList [(x, y) | x <- toList s, y <- toList t]

-- The elements of the first set as Left, and those of the second as Right.
{-# ATOMIC #-}
disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion s t = append (mapMonotonic Left s) (mapMonotonic Right t)

-- The set of all subsets.
{-# ATOMIC #-}
powerSet :: Set a -> Set (Set a)
powerSet s = fromDistinctAscList (SetTip : Base.foldr extend [] (toList s))
  where extend x sets = Base.map (link x SetTip) (SetTip : sets) ++ sets

-- The elements that pass a test.
{-# ATOMIC #-}
filter :: (a -> Bool) -> Set a -> Set a
filter p s = fromDistinctAscList (Base.filter p (toList s))

-- The elements that pass a test, and those that fail it.
{-# ATOMIC #-}
partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition p s = Base.strictPair (those True) (those False)
  where
    tested = [(x, p x) | x <- toList s]
    those outcome = fromDistinctAscList [x | (x, passed) <- tested, passed == outcome]

-- The elements before the first that fails a test.
{-# ATOMIC #-}
takeWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone p s = fromDistinctAscList (takeWhile p (toList s))

-- The elements from the first that fails a test.
{-# ATOMIC #-}
dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
dropWhileAntitone p s = fromDistinctAscList (dropWhile p (toList s))

-- The elements before the first that fails a test, and the others.
{-# ATOMIC #-}
spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone p s = Base.strictPair (takeWhileAntitone p s) (dropWhileAntitone p s)

-- The elements below a value, and those above it.
{-# ATOMIC #-}
split :: Ord a => a -> Set a -> (Set a, Set a)
split x s = case splitMember x s of (below, _, above) -> (below, above)

-- The set of the results of a function.
{-# ATOMIC #-}
map :: Ord b => (a -> b) -> Set a -> Set b
map f s = fromList (Base.map f (toList s))

-- map, for a function that keeps the elements in order.
{-# ATOMIC #-}
mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f s = fromDistinctAscList (Base.map f (toList s))

-- Folds the elements from the right.
foldr :: (a -> b -> b) -> b -> Set a -> b
foldr f z s = Base.foldr f z (toList s)

-- Folds the elements from the left.
foldl :: (b -> a -> b) -> b -> Set a -> b
foldl f z s = Base.foldl f z (toList s)

-- foldr, evaluating the accumulator as it goes.
foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr' f z s = Base.foldl' (flip f) z (toDescList s)

-- foldl, evaluating the accumulator as it goes.
foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl' f z s = Base.foldl' f z (toList s)

-- The same as foldr.
fold :: (a -> b -> b) -> b -> Set a -> b
fold f z s = Base.foldr f z (toList s)

-- The least element.
{-# ATOMIC #-}
findMin :: Set a -> a
findMin s = maybe (error "Set.findMin: empty set has no minimal element") id (lookupMin s)

-- The greatest element.
{-# ATOMIC #-}
findMax :: Set a -> a
findMax s = maybe (error "Set.findMax: empty set has no maximal element") id (lookupMax s)

-- The least element and the others, if there are any.
{-# ATOMIC #-}
minView :: Set a -> Maybe (a, Set a)
minView s = lookupMin s >>= \x -> Just $! Base.strictPair x (deleteMin s)

-- The greatest element and the others, if there are any.
{-# ATOMIC #-}
maxView :: Set a -> Maybe (a, Set a)
maxView s = lookupMax s >>= \x -> Just $! Base.strictPair x (deleteMax s)

-- The least element, and the others.
{-# ATOMIC #-}
deleteFindMin :: Set a -> (a, Set a)
deleteFindMin s = maybe (error reason, SetTip) id (minView s)
  where reason = "Set.deleteFindMin: can not return the minimal element of an empty set"

-- The greatest element, and the others.
{-# ATOMIC #-}
deleteFindMax :: Set a -> (a, Set a)
deleteFindMax s = maybe (error reason, SetTip) id (maxView s)
  where reason = "Set.deleteFindMax: can not return the maximal element of an empty set"

-- The position of an element, counting from 0, if it is there.
{-# ATOMIC #-}
lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x s = case splitMember x s of (below, found, _) -> if found then Just $! size below else Nothing

-- The position of an element, which must be there.
{-# ATOMIC #-}
findIndex :: Ord a => a -> Set a -> Int
findIndex x s = maybe (error "Set.findIndex: element is not in the set") id (lookupIndex x s)

-- The element at a position.
{-# ATOMIC #-}
elemAt :: Int -> Set a -> a
elemAt _ SetTip = error "Set.elemAt: index out of range"
elemAt i (SetBin x l r) = case compare i (size l) of
  LT -> elemAt i l
  GT -> elemAt (i - size l - 1) r
  EQ -> x

-- Removes the element at a position.
{-# ATOMIC #-}
deleteAt :: Int -> Set a -> Set a
deleteAt i s
  | i < 0 || i >= size s = error "Set.deleteAt: index out of range"
  | otherwise = append (take i s) (drop (i + 1) s)

-- The least n elements.
{-# ATOMIC #-}
take :: Int -> Set a -> Set a
take n s = fromDistinctAscList (Base.take n (toList s))

-- All but the least n elements.
{-# ATOMIC #-}
drop :: Int -> Set a -> Set a
drop n s = fromDistinctAscList (Base.drop n (toList s))

-- The least n elements, and the others.
{-# ATOMIC #-}
splitAt :: Int -> Set a -> (Set a, Set a)
splitAt n s = Base.strictPair (take n s) (drop n s)

-- The same as toList.
{-# ATOMIC #-}
elems :: Set a -> [a]
elems s = toList s

-- The same as toList.
{-# ATOMIC #-}
toAscList :: Set a -> [a]
toAscList s = toList s

-- The elements, from the greatest down.
{-# ATOMIC #-}
toDescList :: Set a -> [a]
toDescList s = reverse (toList s)

-- Whether the elements are in order.
{-# ATOMIC #-}
valid :: Ord a => Set a -> Bool
valid s = let xs = toList s in and (zipWith (<) xs (Base.drop 1 xs))

instance Eq a => Eq (Set a) where
  {-# ATOMIC #-}
  s == t = size s == size t && toList s == toList t
  {-# ATOMIC #-}
  s /= t = not (s == t)

instance Ord a => Ord (Set a) where
  {-# ATOMIC #-}
  compare s t = shortCut s Base.plainOrder s t (compare (toList s) (toList t))
  hasPlainOrder s = hasPlainOrder (toList s)

instance Show a => Show (Set a) where
  showsPrec d s rest = Base.showsApplied d "fromList" (toList s) rest

instance (Ord a, Read a) => Read (Set a) where
  readsPrec d s = Base.readsApplied d "fromList" fromList s

instance Ord a => Semigroup (Set a) where
  s <> t = union s t

instance Ord a => Monoid (Set a) where
  mempty = empty

instance Foldable Set where
  foldr f z s = Base.foldr f z (toList s)
  {-# ATOMIC #-}
  toList s = toList s
  {-# ATOMIC #-}
  length s = size s
  {-# ATOMIC #-}
  null s = size s == 0
