-- Searching, rearranging, grouping and sorting lists.
module Data.List
  ( (++), head, last, tail, init, uncons, singleton, null, length, map, reverse
  , intersperse, intercalate, transpose, subsequences, permutations
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, and, or, any, all, sum, product, maximum, minimum
  , scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR, iterate, iterate', repeat, replicate, cycle, unfoldr
  , take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix, group, groupBy, inits, tails
  , isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf, elem, notElem, lookup, find, filter, partition
  , (!!), elemIndex, elemIndices, findIndex, findIndices
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, module Lazystep.Zip
  , lines, words, unlines, unwords
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
  , sort, sortBy, sortOn, insert, insertBy, maximumBy, minimumBy
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  ) where

import Lazystep.Foldable (find, foldl')
import Lazystep.Order (comparing)
import Lazystep.Traversable (mapAccumL, mapAccumR)
import Lazystep.Zip

infix 5 \\

-- The first element and the others, if there are any.
uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x:xs) = Just (x, xs)

-- A list of one element.
singleton :: a -> [a]
singleton x = [x]

-- Puts a separator between each two elements.
intersperse :: a -> [a] -> [a]
intersperse sep [] = []
intersperse sep (x:xs) = x : concatMap (\y -> [sep, y]) xs

-- Joins lists, with a separator between each two.
intercalate :: [a] -> [[a]] -> [a]
intercalate sep [] = []
intercalate sep (xs:xss) = xs ++ concatMap (sep ++) xss

-- Turns rows into columns, skipping the gaps in short rows.
transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([]:rows) = transpose rows
transpose ((x:xs):rows) = (x : [y | y:_ <- rows]) : transpose (xs : [ys | _:ys <- rows])

-- Every way to leave out some of the elements.
subsequences :: [a] -> [[a]]
subsequences xs = [] : nonEmpty xs
  where
    nonEmpty [] = []
    nonEmpty (y:ys) = [y] : concatMap (\zs -> [zs, y:zs]) (nonEmpty ys)

-- Every order of the elements. Those that move only the first n elements come before the others.
permutations :: [a] -> [[a]]
permutations xs = xs : moving [] xs
  where
    moving _ [] = []
    moving seen (y:ys) = [zs ++ ys | order <- permutations seen, zs <- insertions y order] ++ moving (y:seen) ys
    insertions _ [] = []
    insertions y (z:zs) = (y:z:zs) : map (z :) (insertions y zs)

-- foldl', starting from the first element.
foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' f (x:xs) = foldl' f x xs
foldl1' f [] = error "Prelude.foldl1': empty list"

-- scanl, evaluating each result as it goes.
scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f !z xs = z : case xs of
  [] -> []
  y:ys -> scanl' f (f z y) ys

-- iterate, evaluating each element as it goes.
iterate' :: (a -> a) -> a -> [a]
iterate' f x = let !y = f x in x : iterate' f y

-- Grows a list from a seed, until the function gives Nothing.
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr f seed = case f seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr f next

-- Drops the elements at the end that pass a test.
dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd p [] = []
dropWhileEnd p (x:xs)
  | p x && null rest = []
  | otherwise = x : rest
  where rest = dropWhileEnd p xs

-- What follows a prefix, if the list starts with it.
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (x:xs) (y:ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

-- Splits a list into runs of equal elements.
group :: Eq a => [a] -> [[a]]
group [] = []
group (x:xs) = (x:ys) : group zs
  where (ys, zs) = span (x ==) xs

-- Splits a list into runs of elements that are related to the first of their run.
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy eq [] = []
groupBy eq (x:xs) = (x:ys) : groupBy eq zs
  where (ys, zs) = span (eq x) xs

-- Every prefix, shortest first.
inits :: [a] -> [[a]]
inits xs = [] : [take n xs | (n, _) <- zip [1 ..] xs]

-- Every suffix, longest first.
tails :: [a] -> [[a]]
tails xs = xs : case xs of
  [] -> []
  _:ys -> tails ys

-- Whether the second list starts with the first.
isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x:xs) (y:ys) = x == y && isPrefixOf xs ys

-- Whether the second list ends with the first.
isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf xs ys = null (drop n xs) && xs == drop (length ys - n) ys
  where n = length (zip xs ys)

-- Whether the first list occurs in one piece in the second.
isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf xs ys = any (isPrefixOf xs) (tails ys)

-- Whether the elements of the first list occur in order in the second.
isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf (x:xs) (y:ys)
  | x == y = isSubsequenceOf xs ys
  | otherwise = isSubsequenceOf (x:xs) ys

-- The elements that pass a test, and those that fail it.
partition :: (a -> Bool) -> [a] -> ([a], [a])
partition p [] = ([], [])
partition p (x:xs)
  | p x = (x:ys, zs)
  | otherwise = (ys, x:zs)
  where (ys, zs) = partition p xs

-- The first position of a value.
elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

-- Every position of a value.
elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

-- The position of the first element that passes a test.
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p xs = from 0 xs
  where
    from !i [] = Nothing
    from !i (y:ys)
      | p y = Just i
      | otherwise = from (i + 1) ys

-- The positions of the elements that pass a test.
findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p xs = [i | (i, x) <- zip [0 ..] xs, p x]

-- Keeps the first occurrence of each element.
nub :: Eq a => [a] -> [a]
nub [] = []
nub (x:xs) = x : nub (filter (x /=) xs)

-- nub, with a test of your own for sameness.
nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy eq [] = []
nubBy eq (x:xs) = x : nubBy eq [y | y <- xs, not (eq x y)]

-- Removes the first occurrence of a value.
delete :: Eq a => a -> [a] -> [a]
delete x [] = []
delete x (y:ys)
  | x == y = ys
  | otherwise = y : delete x ys

-- delete, with a test of your own for sameness.
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy eq x [] = []
deleteBy eq x (y:ys)
  | eq x y = ys
  | otherwise = y : deleteBy eq x ys

-- Removes one occurrence of each element of the second list.
(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ [] = xs
xs \\ (y:ys) = delete y xs \\ ys

-- (\\), with a test of your own for sameness.
deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy eq xs [] = xs
deleteFirstsBy eq xs (y:ys) = deleteFirstsBy eq (deleteBy eq y xs) ys

-- The first list, and then what is new in the second.
union :: Eq a => [a] -> [a] -> [a]
union xs ys = xs ++ (nub ys \\ xs)

-- union, with a test of your own for sameness.
unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy eq xs ys = xs ++ deleteFirstsBy eq (nubBy eq ys) xs

-- The elements of the first list that are also in the second.
intersect :: Eq a => [a] -> [a] -> [a]
intersect (_:_) [] = []
intersect xs ys = [x | x <- xs, x `elem` ys]

-- intersect, with a test of your own for sameness.
intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy eq (_:_) [] = []
intersectBy eq xs ys = [x | x <- xs, any (eq x) ys]

-- Sorts into ascending order. Equal elements keep their order.
sort :: Ord a => [a] -> [a]
sort xs = sortBy compare xs

-- Merge sort: cuts the list into runs that already rise or fall, and merges them in pairs until one is left.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy cmp xs = mergeAll (runs xs)
  where
    runs (x:y:rest)
      | GT <- cmp x y = falling y [x] rest
      | otherwise = rising y [x] rest
    runs short = [short]
    falling x run (y:rest) | GT <- cmp x y = falling y (x:run) rest
    falling x run rest = (x:run) : runs rest
    rising x run (y:rest) | cmp x y /= GT = rising y (x:run) rest
    rising x run rest = reverse (x:run) : runs rest
    mergeAll [run] = run
    mergeAll several = mergeAll (mergePairs several)
    mergePairs (us:vs:rest) = merge us vs : mergePairs rest
    mergePairs short = short
    merge [] vs = vs
    merge us [] = us
    merge (u:us) (v:vs)
      | GT <- cmp u v = v : merge (u:us) vs
      | otherwise = u : merge us (v:vs)

-- Sorts by a key, which is worked out once for each element.
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn f xs = map snd (sortBy (comparing fst) [(key, x) | x <- xs, let !key = f x])

-- Puts a value in its place in a sorted list.
insert :: Ord a => a -> [a] -> [a]
insert x [] = [x]
insert x (y:ys)
  | x > y = y : insert x ys
  | otherwise = x : y : ys

-- insert, with a comparison of your own.
insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy cmp x [] = [x]
insertBy cmp x (y:ys)
  | cmp x y == GT = y : insertBy cmp x ys
  | otherwise = x : y : ys

-- The last of the greatest elements.
maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy cmp xs
  | null xs = error "maximumBy: empty structure"
  | otherwise = foldl1 greater xs
  where greater x y = if cmp x y == GT then x else y

-- The first of the least elements.
minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy cmp xs
  | null xs = error "minimumBy: empty structure"
  | otherwise = foldl1 lesser xs
  where lesser x y = if cmp x y == GT then y else x

-- length, as any type of number.
genericLength :: Num n => [a] -> n
genericLength [] = 0
genericLength (_:xs) = 1 + genericLength xs

-- take, for any type of whole number.
genericTake :: Integral n => n -> [a] -> [a]
genericTake n _ | n <= 0 = []
genericTake _ [] = []
genericTake n (x:xs) = x : genericTake (n - 1) xs

-- drop, for any type of whole number.
genericDrop :: Integral n => n -> [a] -> [a]
genericDrop n xs | n <= 0 = xs
genericDrop _ [] = []
genericDrop n (_:xs) = genericDrop (n - 1) xs

-- splitAt, for any type of whole number.
genericSplitAt :: Integral n => n -> [a] -> ([a], [a])
genericSplitAt n xs | n <= 0 = ([], xs)
genericSplitAt _ [] = ([], [])
genericSplitAt n (x:xs) = (x:ys, zs)
  where (ys, zs) = genericSplitAt (n - 1) xs

-- (!!), for any type of whole number.
genericIndex :: Integral n => [a] -> n -> a
genericIndex [] _ = error "List.genericIndex: index too large."
genericIndex (x:xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)
  | otherwise = error "List.genericIndex: negative argument."

-- replicate, for any type of whole number.
genericReplicate :: Integral n => n -> a -> [a]
genericReplicate n x = genericTake n (repeat x)
