-- Cutting and joining maps, sets and sequences: small and large, and with keys that are not yet evaluated.
import Data.Foldable (toList)
import Data.List (foldl')
import qualified Data.Map as Map
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import qualified Data.Vector as V

-- The library has constructors of these names too.
data Own = SetBin | MapBin

digest :: [Int] -> Int
digest = foldl' (\h n -> (h * 131 + n) `mod` 1000000007) 0

multiples :: Int -> Int -> Set.Set Int
multiples step n = Set.fromList [step * k `mod` 7919 | k <- [1 .. n]]

-- The second component is evaluated only if a comparison needs it.
pairs :: Int -> Int -> Map.Map (Int, Int) Int
pairs step n = Map.fromList [((k * step `mod` 97, k `mod` 3), k) | k <- [1 .. n]]

-- Positions rely on the size that each node holds.
described :: Set.Set Int -> [Int]
described s = Set.size s : [Set.elemAt i s | i <- [0, 7 .. Set.size s - 1]]

sizes :: [Int]
sizes = [0, 1, 2, 5, 40]

-- >>> digest [n | a <- sizes, b <- sizes, f <- [Set.union, Set.intersection, Set.difference], n <- described (f (multiples 2 a) (multiples 3 b))]
-- 421834637
-- >>> [digest (described (f (multiples 2 2100) (multiples 3 2200))) | f <- [Set.union, Set.intersection, Set.difference]]
-- [569761406,683282944,626087582]
-- >>> digest [n | a <- sizes, b <- sizes, f <- [Map.union, Map.intersection, Map.difference, Map.unionWith (-), Map.intersectionWith (-)], n <- Map.elems (f (pairs 5 a) (pairs 10 b))]
-- 168003610
-- >>> digest [n | k <- [-1 .. 82], let (a, b) = Set.split k (multiples 2 40), n <- described a ++ described b]
-- 374988373
-- >>> digest [n | k <- [-1 .. 41], let (a, b) = Map.splitAt k (pairs 5 40), n <- Map.size a : Map.elems b]
-- 661843448
-- >>> digest (toList (foldl' (\s k -> let (a, b) = Seq.splitAt (k * k `mod` 50 - 3) s in b Seq.>< (k Seq.<| a)) Seq.empty [1 .. 300]))
-- 547997538
-- >>> let s = iterate (\t -> t Seq.>< t) (Seq.fromList [1, 2, 3]) !! 27 in (length s, Seq.index s 300000001)
-- (402653184,2)
-- >>> Map.size (Map.union (Map.singleton (1, undefined) ()) (Map.singleton (2, 0 :: Int) ()))
-- 2
-- >>> Map.size (Map.unionWith const (Map.singleton (1, undefined) ()) (Map.singleton (2, 0 :: Int) ()))
-- 2
-- >>> map Set.toList (Set.toList (Set.fromList (map Set.fromList [[3, 1], [1, 2, 3], [], [1, 3], [2], [3, 2, 1], [1]])))
-- [[],[1],[1,2,3],[1,3],[2]]
-- >>> [compare (Map.fromList a) (Map.fromList b) | let ms = [[], [(1, 'a')], [(1, 'b')], [(1, 'a'), (2, 'a')]], a <- ms, b <- ms]
-- [EQ,LT,LT,LT,GT,EQ,LT,LT,GT,GT,EQ,GT,GT,GT,LT,EQ]
-- >>> (Set.toList (Set.fromList [0.5, -0.0, 0.0, -1, 1 / 0]), compare [0 / 0] [1 :: Double], Set.toList (Set.fromList [2 ^ 70, 1, -2 ^ 70, 2 ^ 70]))
-- ([-1.0,0.0,0.5,Infinity],GT,[-1180591620717411303424,1,1180591620717411303424])
-- >>> (compare [1, undefined] [2, 3 :: Int], compare "ab" ("a" ++ "c"), compare [] [undefined :: Int])
-- (LT,LT,LT)
-- >>> let v = V.slice 3 30 (V.enumFromN 0 40) in (V.toList (V.slice 20 6 v), V.sum (V.drop 10 v), V.last (V.take 3 (V.tail v))) :: ([Int], Int, Int)
-- ([23,24,25,26,27,28],450,6)
