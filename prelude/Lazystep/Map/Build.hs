-- Building, changing and combining maps. The keys and the tree are evaluated; the values are not.
module Lazystep.Map.Build where

import Prelude hiding (filter, lookup, map)
import qualified Data.Set as Set
import Lazystep.Balanced
import qualified Lazystep.Foldable as Foldable
import Lazystep.Strict (strictPair)
import Lazystep.Map.Query (lookup)
import Lazystep.Map.Tree
import Lazystep.Order (hasPlainOrder, plainOrder)
import Lazystep.Read (readsApplied)
import Lazystep.Show (showsApplied)
import Lazystep.Traversable (mapAccumL, mapAccumR)

infixl 9 \\

-- Adds an entry, replacing any with the same key.
{-# ATOMIC #-}
insert :: Ord k => k -> a -> Map k a -> Map k a
insert key new !m = atNearest key change m
  where
    change _ MapTip = MapBin key new MapTip MapTip
    change isFound (MapBin k x l r) = case if isFound then EQ else compare key k of
      LT -> balance k x (insert key new l) r
      GT -> balance k x l (insert key new r)
      EQ -> node key new l r

-- Adds an entry. If the key is there, its value becomes f new old.
{-# ATOMIC #-}
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key new !m = atNearest key change m
  where
    change _ MapTip = MapBin key new MapTip MapTip
    change isFound (MapBin k x l r) = case if isFound then EQ else compare key k of
      LT -> balance k x (insertWith f key new l) r
      GT -> balance k x l (insertWith f key new r)
      EQ -> node key (f new x) l r

-- insertWith, where the function is also given the key.
{-# ATOMIC #-}
insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k x m = insertWith (f k) k x m

-- The old value at a key, and the result of insertWithKey.
insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f k x m = (lookup k m, insertWithKey f k x m)

-- Adds, changes or removes the entry at a key, where Nothing stands for no entry.
{-# ATOMIC #-}
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f !key m = atNearest key change m
  where
    change _ MapTip = maybe MapTip (singleton key) (f Nothing)
    change isFound (MapBin k x l r) = case if isFound then EQ else compare key k of
      LT -> balance k x (alter f key l) r
      GT -> balance k x l (alter f key r)
      EQ -> maybe (append l r) (\y -> node k y l r) (f (Just x))

-- alter, with a function that has effects.
alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f k m = fmap (\new -> alter (const new) k m) (f (lookup k m))

-- Removes a key.
{-# ATOMIC #-}
delete :: Ord k => k -> Map k a -> Map k a
delete k m = alter (const Nothing) k m

-- Applies a function to the value at a key, if it is there.
{-# ATOMIC #-}
adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f k m = alter (fmap f) k m

-- adjust, where the function is also given the key.
{-# ATOMIC #-}
adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f k m = adjust (f k) k m

-- Changes the value at a key, or removes it if the function gives Nothing.
{-# ATOMIC #-}
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f k m = alter (>>= f) k m

-- update, where the function is also given the key.
{-# ATOMIC #-}
updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f k m = update (f k) k m

-- The changed value at a key (or the old one, if it was removed), and the result of updateWithKey.
{-# ATOMIC #-}
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f k m = strictPair (maybe (lookup k m) Just (lookup k changed)) changed
  where changed = updateWithKey f k m

-- Changes the value at a position, or removes it if the function gives Nothing.
{-# ATOMIC #-}
updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt _ _ MapTip = error "Map.updateAt: index out of range"
updateAt f i (MapBin k x l r) = case compare i (size l) of
  LT -> balance k x (updateAt f i l) r
  GT -> balance k x l (updateAt f (i - size l - 1) r)
  EQ -> linkMaybe k (f k x) l r

-- update, at the least key.
{-# ATOMIC #-}
updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f m = if size m == 0 then m else updateAt (const f) 0 m

-- update, at the greatest key.
{-# ATOMIC #-}
updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMax f m = if size m == 0 then m else updateAt (const f) (size m - 1) m

-- The map of a list of entries. The last value for a key wins.
{-# ATOMIC #-}
fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = Foldable.foldl' (\m (k, x) -> insert k x m) MapTip entries

-- The map of a list of entries, where the values for a key are combined as by insertWith.
{-# ATOMIC #-}
fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = Foldable.foldl' (\m (k, x) -> insertWith f k x m) MapTip entries

-- fromListWith, where the function is also given the key.
{-# ATOMIC #-}
fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries = Foldable.foldl' (\m (k, x) -> insertWithKey f k x m) MapTip entries

-- fromList, for keys that are known to rise.
{-# ATOMIC #-}
fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList entries = fromDistinctAscList (lastOfEach entries)
  where
    lastOfEach ((k, _):rest@((next, _):_)) | k == next = lastOfEach rest
    lastOfEach (entry:rest) = entry : lastOfEach rest
    lastOfEach [] = []

-- fromListWith, for keys that are known to rise.
{-# ATOMIC #-}
fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f entries = fromDistinctAscList (combined entries)
  where
    combined ((k, old):(next, new):rest) | k == next = combined ((next, f new old) : rest)
    combined (entry:rest) = entry : combined rest
    combined [] = []

-- fromList, for keys that are known to fall.
{-# ATOMIC #-}
fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList entries = fromAscListWith (\_ later -> later) (reverse entries)

-- The map that gives f k for each k of a set.
{-# ATOMIC #-}
fromSet :: (k -> a) -> Set.Set k -> Map k a
fromSet f s = fromDistinctAscList [(k, f k) | k <- Set.toList s]

-- The set of the keys.
{-# ATOMIC #-}
keysSet :: Map k a -> Set.Set k
keysSet m = Set.fromDistinctAscList (keys m)

-- Combines two maps, given what to do with a common key and with the parts that are in one map only.
{-# ATOMIC #-}
mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c)
  -> Map k a -> Map k b -> Map k c
mergeWithKey both first second m n = merge m n
  where
    merge MapTip other = second other
    merge one MapTip = first one
    merge (MapBin k x l r) other = case splitLookup k other of
      (below, Just y, above) -> linkMaybe k (both k x y) (merge l below) (merge r above)
      (below, Nothing, above) -> linkMaybe k (lookup k (first (singleton k x))) (merge l below) (merge r above)

-- The entries of both maps. For a common key the first map wins.
{-# ATOMIC #-}
union :: Ord k => Map k a -> Map k a -> Map k a
union MapTip n = n
union m MapTip = m
union m@(MapBin k x l r) n = shortCut k treeUnion m n $ case splitAround k n of
  (below, _, above) -> link k x (union l below) (union r above)

-- The entries of both maps, where a function says what becomes of those at a common key.
unionMaybe :: Ord k => (k -> a -> a -> Maybe a) -> Map k a -> Map k a -> Map k a
unionMaybe _ MapTip n = n
unionMaybe _ m MapTip = m
unionMaybe both (MapBin k x l r) n = case splitAround k n of
  (below, MapBin _ y _ _, above) -> linkMaybe k (both k x y) (unionMaybe both l below) (unionMaybe both r above)
  (below, MapTip, above) -> link k x (unionMaybe both l below) (unionMaybe both r above)

-- The entries of both maps, combining the values at a common key.
{-# ATOMIC #-}
unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f m n = unionMaybe (\_ x y -> Just (f x y)) m n

-- unionWith, where the function is also given the key.
{-# ATOMIC #-}
unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m n = unionMaybe (\k x y -> Just (f k x y)) m n

-- The union of many maps.
{-# ATOMIC #-}
unions :: (Foldable t, Ord k) => t (Map k a) -> Map k a
unions ms = Foldable.foldl' union MapTip ms

-- unionWith for many maps.
{-# ATOMIC #-}
unionsWith :: (Foldable t, Ord k) => (a -> a -> a) -> t (Map k a) -> Map k a
unionsWith f ms = Foldable.foldl' (unionWith f) MapTip ms

-- The entries of the first map whose keys are not in the second.
{-# ATOMIC #-}
difference :: Ord k => Map k a -> Map k b -> Map k a
difference MapTip _ = MapTip
difference m MapTip = m
difference m@(MapBin k x l r) n = shortCut k treeDifference m n $ case splitAround k n of
  (below, MapTip, above) -> link k x (difference l below) (difference r above)
  (below, _, above) -> append (difference l below) (difference r above)

-- The same as difference.
{-# ATOMIC #-}
(\\) :: Ord k => Map k a -> Map k b -> Map k a
m \\ n = difference m n

-- difference, where a function may keep a value for a common key.
{-# ATOMIC #-}
differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f m n = mergeWithKey (const f) id (const MapTip) m n

-- differenceWith, where the function is also given the key.
{-# ATOMIC #-}
differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f m n = mergeWithKey f id (const MapTip) m n

-- Looks up each value of the second map in the first.
{-# ATOMIC #-}
compose :: Ord b => Map b c -> Map a b -> Map a c
compose m n = mapMaybe (`lookup` m) n

-- The entries of the first map whose keys are also in the second.
{-# ATOMIC #-}
intersection :: Ord k => Map k a -> Map k b -> Map k a
intersection MapTip _ = MapTip
intersection _ MapTip = MapTip
intersection m@(MapBin k x l r) n = shortCut k treeIntersection m n $ case splitAround k n of
  (below, MapTip, above) -> append (intersection l below) (intersection r above)
  (below, _, above) -> link k x (intersection l below) (intersection r above)

-- The common keys, with their values combined.
{-# ATOMIC #-}
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f m n = intersectionMaybe (\_ x y -> Just (f x y)) m n

-- intersectionWith, where the function is also given the key.
{-# ATOMIC #-}
intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f m n = intersectionMaybe (\k x y -> Just (f k x y)) m n

-- The common keys, where a function says what becomes of their entries.
intersectionMaybe :: Ord k => (k -> a -> b -> Maybe c) -> Map k a -> Map k b -> Map k c
intersectionMaybe _ MapTip _ = MapTip
intersectionMaybe _ _ MapTip = MapTip
intersectionMaybe both (MapBin k x l r) n = case splitAround k n of
  (below, found, above) -> linkMaybe k (common found) (intersectionMaybe both l below) (intersectionMaybe both r above)
  where
    common MapTip = Nothing
    common (MapBin _ y _ _) = both k x y

-- The entries whose keys are in a set.
{-# ATOMIC #-}
restrictKeys :: Ord k => Map k a -> Set.Set k -> Map k a
restrictKeys m s = intersection m (fromSet id s)

-- The entries whose keys are not in a set.
{-# ATOMIC #-}
withoutKeys :: Ord k => Map k a -> Set.Set k -> Map k a
withoutKeys m s = difference m (fromSet id s)

-- Applies a function to every value.
{-# ATOMIC #-}
map :: (a -> b) -> Map k a -> Map k b
map _ MapTip = MapTip
map f (MapBin k x l r) = node k (f x) (map f l) (map f r)

-- map, where the function is also given the key.
{-# ATOMIC #-}
mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ MapTip = MapTip
mapWithKey f (MapBin k x l r) = node k (f k x) (mapWithKey f l) (mapWithKey f r)

-- traverse, where the function is also given the key.
traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f m = fmap (fromDistinctAscList . zip (keys m)) (sequenceA [f k x | (k, x) <- toList m])

-- Maps in order of key, passing an accumulator along.
mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f s m = mapAccumL f s m

-- mapAccum, where the function is also given the key.
mapAccumWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f s m = mapAccumL (\acc (k, x) -> f acc k x) s (mapWithKey (,) m)

-- mapAccumWithKey, from the greatest key down.
mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumRWithKey f s m = mapAccumR (\acc (k, x) -> f acc k x) s (mapWithKey (,) m)

-- Applies a function to every key. Where keys collide, the value of the greatest old key wins.
{-# ATOMIC #-}
mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys f m = fromList [(f k, x) | (k, x) <- toList m]

-- mapKeys, combining the values where keys collide.
{-# ATOMIC #-}
mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toList m]

-- mapKeys, for a function that keeps the keys in order.
{-# ATOMIC #-}
mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic f m = fromDistinctAscList [(f k, x) | (k, x) <- toList m]

-- Maps the entries, and keeps the results that are there.
{-# ATOMIC #-}
mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ MapTip = MapTip
mapMaybeWithKey f (MapBin k x l r) = let !left = mapMaybeWithKey f l in linkMaybe k (f k x) left (mapMaybeWithKey f r)

-- Maps the values, and keeps the results that are there.
{-# ATOMIC #-}
mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = mapMaybeWithKey (const f) m

-- Maps the values, and separates the Left results from the Right.
{-# ATOMIC #-}
mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f m = strictPair (mapMaybe (either Just (const Nothing)) both) (mapMaybe (either (const Nothing) Just) both)
  where both = map f m

-- mapEither, where the function is also given the key.
{-# ATOMIC #-}
mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = mapEither id (mapWithKey f m)

-- The entries that pass a test.
{-# ATOMIC #-}
filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey p m = mapMaybeWithKey (\k x -> if p k x then Just x else Nothing) m

-- The entries whose values pass a test.
{-# ATOMIC #-}
filter :: (a -> Bool) -> Map k a -> Map k a
filter p m = filterWithKey (const p) m

-- The entries that pass a test, and those that fail it.
{-# ATOMIC #-}
partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey p m = mapEitherWithKey (\k x -> if p k x then Left x else Right x) m

-- The entries whose values pass a test, and the others.
{-# ATOMIC #-}
partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition p m = partitionWithKey (const p) m

-- The entries before the first key that fails a test.
{-# ATOMIC #-}
takeWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone p m = fromDistinctAscList (takeWhile (p . fst) (toList m))

-- The entries from the first key that fails a test.
{-# ATOMIC #-}
dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
dropWhileAntitone p m = fromDistinctAscList (dropWhile (p . fst) (toList m))

-- The entries before the first key that fails a test, and the others.
{-# ATOMIC #-}
spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone p m = strictPair (takeWhileAntitone p m) (dropWhileAntitone p m)

instance (Eq k, Eq a) => Eq (Map k a) where
  {-# ATOMIC #-}
  m == n = size m == size n && toList m == toList n
  {-# ATOMIC #-}
  m /= n = not (m == n)

instance (Ord k, Ord a) => Ord (Map k a) where
  {-# ATOMIC #-}
  compare m n = shortCut m plainOrder m n (compare (toList m) (toList n))
  hasPlainOrder m = hasPlainOrder (toList m)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec d m rest = showsApplied d "fromList" (toList m) rest

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec d s = readsApplied d "fromList" fromList s

instance Ord k => Semigroup (Map k a) where
  m <> n = union m n

instance Ord k => Monoid (Map k a) where
  mempty = empty

instance Functor (Map k) where
  {-# ATOMIC #-}
  fmap f m = map f m

instance Foldable (Map k) where
  foldr f z m = foldr f z (elems m)
  {-# ATOMIC #-}
  toList m = elems m
  {-# ATOMIC #-}
  length m = size m
  {-# ATOMIC #-}
  null m = size m == 0

instance Traversable (Map k) where
  traverse f m = fmap (fromDistinctAscList . zip (keys m)) (traverse f (elems m))
