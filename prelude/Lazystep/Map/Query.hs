-- Looking things up in a map, and taking it apart.
module Lazystep.Map.Query where

import Prelude hiding (drop, foldl, foldr, lookup, null, splitAt, take)
import Lazystep.Balanced
import qualified Lazystep.Foldable as Foldable
import Lazystep.Strict (strictPair)
import Lazystep.Map.Tree

infixl 9 !, !?

-- Whether there are no entries.
{-# ATOMIC #-}
null :: Map k a -> Bool
null m = size m == 0

-- The value at a key, if any.
{-# ATOMIC #-}
lookup :: Ord k => k -> Map k a -> Maybe a
lookup key m = case nodeAt key m of
  MapTip -> Nothing
  MapBin _ x _ _ -> Just x

-- lookup, with the map first.
{-# ATOMIC #-}
(!?) :: Ord k => Map k a -> k -> Maybe a
m !? k = lookup k m

-- The value at a key, which must be there.
{-# ATOMIC #-}
(!) :: Ord k => Map k a -> k -> a
m ! k = findWithDefault (error "Map.!: given key is not an element in the map") k m

-- The value at a key, or else a default.
{-# ATOMIC #-}
findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault z k m = case nodeAt k m of
  MapTip -> z
  MapBin _ x _ _ -> x

-- Whether a key is there.
{-# ATOMIC #-}
member :: Ord k => k -> Map k a -> Bool
member k m = case nodeAt k m of
  MapTip -> False
  _ -> True

-- Whether a key is missing.
{-# ATOMIC #-}
notMember :: Ord k => k -> Map k a -> Bool
notMember k m = not (member k m)

-- The last entry whose key passes a test that holds of the smaller keys only.
lastWhere :: (k -> Bool) -> Maybe (k, a) -> Map k a -> Maybe (k, a)
lastWhere _ best MapTip = best
lastWhere p best (MapBin k x l r) = if p k then lastWhere p (Just (k, x)) r else lastWhere p best l

-- The first entry whose key passes a test that holds of the larger keys only.
firstWhere :: (k -> Bool) -> Maybe (k, a) -> Map k a -> Maybe (k, a)
firstWhere _ best MapTip = best
firstWhere p best (MapBin k x l r) = if p k then firstWhere p (Just (k, x)) l else firstWhere p best r

-- The nearest entry below a key.
{-# ATOMIC #-}
lookupLT :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT k m = lastWhere (< k) Nothing m

-- The nearest entry at or below a key.
{-# ATOMIC #-}
lookupLE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLE k m = lastWhere (<= k) Nothing m

-- The nearest entry above a key.
{-# ATOMIC #-}
lookupGT :: Ord k => k -> Map k a -> Maybe (k, a)
lookupGT k m = firstWhere (> k) Nothing m

-- The nearest entry at or above a key.
{-# ATOMIC #-}
lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupGE k m = firstWhere (>= k) Nothing m

-- The entry with the least key.
{-# ATOMIC #-}
findMin :: Map k a -> (k, a)
findMin m = maybe (error "Map.findMin: empty map has no minimal element") id (lookupMin m)

-- The entry with the greatest key.
{-# ATOMIC #-}
findMax :: Map k a -> (k, a)
findMax m = maybe (error "Map.findMax: empty map has no maximal element") id (lookupMax m)

-- The entry with the least key and the other entries, if there are any.
{-# ATOMIC #-}
minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey m = lookupMin m >>= \entry -> Just $! strictPair entry (deleteMin m)

-- The entry with the greatest key and the other entries, if there are any.
{-# ATOMIC #-}
maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
maxViewWithKey m = lookupMax m >>= \entry -> Just $! strictPair entry (deleteMax m)

-- minViewWithKey, without the key.
{-# ATOMIC #-}
minView :: Map k a -> Maybe (a, Map k a)
minView m = minViewWithKey m >>= \((_, x), rest) -> Just (x, rest)

-- maxViewWithKey, without the key.
{-# ATOMIC #-}
maxView :: Map k a -> Maybe (a, Map k a)
maxView m = maxViewWithKey m >>= \((_, x), rest) -> Just (x, rest)

-- The entry with the least key, and the other entries.
{-# ATOMIC #-}
deleteFindMin :: Map k a -> ((k, a), Map k a)
deleteFindMin m = maybe (error reason, MapTip) id (minViewWithKey m)
  where reason = "Map.deleteFindMin: can not return the minimal element of an empty map"

-- The entry with the greatest key, and the other entries.
{-# ATOMIC #-}
deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMax m = maybe (error reason, MapTip) id (maxViewWithKey m)
  where reason = "Map.deleteFindMax: can not return the maximal element of an empty map"

-- The entries below a key, and those above it.
{-# ATOMIC #-}
split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split k m = case splitLookup k m of (below, _, above) -> (below, above)

-- The position of a key, counting from 0, if it is there.
{-# ATOMIC #-}
lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex k m = case splitLookup k m of (below, found, _) -> found >> (Just $! size below)

-- The position of a key, which must be there.
{-# ATOMIC #-}
findIndex :: Ord k => k -> Map k a -> Int
findIndex k m = maybe (error "Map.findIndex: element is not in the map") id (lookupIndex k m)

-- The entry at a position.
{-# ATOMIC #-}
elemAt :: Int -> Map k a -> (k, a)
elemAt _ MapTip = error "Map.elemAt: index out of range"
elemAt i (MapBin k x l r) = case compare i (size l) of
  LT -> elemAt i l
  GT -> elemAt (i - size l - 1) r
  EQ -> (k, x)

-- Removes the entry at a position.
{-# ATOMIC #-}
deleteAt :: Int -> Map k a -> Map k a
deleteAt i m
  | i < 0 || i >= size m = error "Map.deleteAt: index out of range"
  | otherwise = append (take i m) (drop (i + 1) m)

-- The first n entries.
{-# ATOMIC #-}
take :: Int -> Map k a -> Map k a
take _ MapTip = MapTip
take n m = treeTake n m

-- All but the first n entries.
{-# ATOMIC #-}
drop :: Int -> Map k a -> Map k a
drop _ MapTip = MapTip
drop n m = treeDrop n m

-- The first n entries, and the others.
{-# ATOMIC #-}
splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt n m = strictPair (take n m) (drop n m)

-- Whether every entry of the first map is in the second.
{-# ATOMIC #-}
isSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf m n = isSubmapOfBy (==) m n

-- isSubmapOf, with a test of your own for the values.
{-# ATOMIC #-}
isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy eq m n = all (\(k, x) -> maybe False (eq x) (lookup k n)) (toList m)

-- isSubmapOf, where the second map must be larger.
{-# ATOMIC #-}
isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isProperSubmapOf m n = size m < size n && isSubmapOf m n

-- isProperSubmapOf, with a test of your own for the values.
{-# ATOMIC #-}
isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isProperSubmapOfBy eq m n = size m < size n && isSubmapOfBy eq m n

-- Whether two maps have no key in common.
{-# ATOMIC #-}
disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint m n = all (`notMember` n) (keys m)

-- Whether the keys are in order.
{-# ATOMIC #-}
valid :: Ord k => Map k a -> Bool
valid m = let ks = keys m in and [a < b | _:rest <- [ks], (a, b) <- zip ks rest]

-- The same as toList.
{-# ATOMIC #-}
assocs :: Map k a -> [(k, a)]
assocs m = toList m

-- The same as toList.
{-# ATOMIC #-}
toAscList :: Map k a -> [(k, a)]
toAscList m = toList m

-- The entries, from the greatest key down.
{-# ATOMIC #-}
toDescList :: Map k a -> [(k, a)]
toDescList m = reverse (toList m)

-- Folds the values from the right.
foldr :: (a -> b -> b) -> b -> Map k a -> b
foldr f z m = Foldable.foldr f z (elems m)

-- Folds the values from the left.
foldl :: (b -> a -> b) -> b -> Map k a -> b
foldl f z m = Foldable.foldl f z (elems m)

-- foldr, evaluating the accumulator as it goes.
{-# ATOMIC #-}
foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' f z m = descend (\_ x acc -> f x acc) z m

-- foldl, evaluating the accumulator as it goes.
foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl' f z m = Foldable.foldl' f z (elems m)

-- Folds the entries from the right.
foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f z m = Foldable.foldr (\(k, x) acc -> f k x acc) z (toList m)

-- Folds the entries from the left.
foldlWithKey :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f z m = Foldable.foldl (\acc (k, x) -> f acc k x) z (toList m)

-- foldrWithKey, evaluating the accumulator as it goes.
{-# ATOMIC #-}
foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' f z m = descend f z m

-- foldlWithKey, evaluating the accumulator as it goes.
foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey' f z m = Foldable.foldl' (\acc (k, x) -> f acc k x) z (toList m)

-- Maps each entry into a monoid, and combines the results.
foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f m = mconcat [f k x | (k, x) <- toList m]
