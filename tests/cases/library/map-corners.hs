-- The less common functions of Data.Map and Data.Set, and their balance.
import Data.Foldable (toList)
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import qualified Data.Set as Set

m :: Map.Map Int Char
m = Map.fromList (zip [1, 3 ..] "abcde")

s :: Set.Set Int
s = Set.fromList [5, 1, 9, 3, 7]

scattered :: Int -> [Int]
scattered seed = take 150 (iterate (\n -> (n * 75 + 74) `mod` 257) seed)

-- >>> (Map.lookupLT 3 m, Map.lookupLE 3 m, Map.lookupGT 9 m, Map.lookupGE 4 m, Map.lookupIndex 5 m, Map.elemAt 1 m, Map.splitLookup 5 m)
-- (Just (1,'a'),Just (3,'b'),Nothing,Just (5,'c'),Just 2,(3,'b'),(fromList [(1,'a'),(3,'b')],Just 'c',fromList [(7,'d'),(9,'e')]))
-- >>> (Map.minViewWithKey m, Map.maxView m, Map.deleteFindMin m, Map.take 2 m, Map.drop 4 m, Map.deleteAt 1 m, Map.toDescList m)
-- (Just ((1,'a'),fromList [(3,'b'),(5,'c'),(7,'d'),(9,'e')]),Just ('e',fromList [(1,'a'),(3,'b'),(5,'c'),(7,'d')]),((1,'a'),fromList [(3,'b'),(5,'c'),(7,'d'),(9,'e')]),fromList [(1,'a'),(3,'b')],fromList [(9,'e')],fromList [(1,'a'),(5,'c'),(7,'d'),(9,'e')],[(9,'e'),(7,'d'),(5,'c'),(3,'b'),(1,'a')])
-- >>> (Map.mapKeysWith min (`div` 4) m, Map.mapKeys (`div` 4) m, Map.mapAccum (\n c -> (n + 1, [c])) 0 m, Map.partitionWithKey (\k _ -> k > 4) m)
-- (fromList [(0,'a'),(1,'c'),(2,'e')],fromList [(0,'b'),(1,'d'),(2,'e')],(5,fromList [(1,"a"),(3,"b"),(5,"c"),(7,"d"),(9,"e")]),(fromList [(5,'c'),(7,'d'),(9,'e')],fromList [(1,'a'),(3,'b')]))
-- >>> (Map.restrictKeys m (Set.fromList [1, 2]), Map.withoutKeys m (Set.fromList [1]), Map.keysSet m, Map.fromSet even s, Map.isSubmapOf (Map.take 1 m) m)
-- (fromList [(1,'a')],fromList [(3,'b'),(5,'c'),(7,'d'),(9,'e')],fromList [1,3,5,7,9],fromList [(1,False),(3,False),(5,False),(7,False),(9,False)],True)
-- >>> (Map.fromListWith (++) [(1, "a"), (1, "b")], Map.fromAscListWith (++) [(1, "a"), (1, "b")], Map.fromDescList [(2, 'a'), (2, 'b'), (1, 'c')])
-- (fromList [(1,"ba")],fromList [(1,"ba")],fromList [(1,'c'),(2,'b')])
-- >>> (Map.updateLookupWithKey (\_ _ -> Nothing) 1 m, Map.insertLookupWithKey (\_ a _ -> a) 1 'z' m, Map.alterF (\old -> [Nothing, old]) 9 (Map.drop 4 m))
-- ((Just 'a',fromList [(3,'b'),(5,'c'),(7,'d'),(9,'e')]),(Just 'a',fromList [(1,'z'),(3,'b'),(5,'c'),(7,'d'),(9,'e')]),[fromList [],fromList [(9,'e')]])
-- >>> (Map.traverseWithKey (\k c -> Just (c, k)) (Map.take 2 m), traverse (\c -> [c, 'z']) (Map.take 1 m), Map.foldMapWithKey replicate m, Just (Map.empty :: Map.Map () ()))
-- (Just (fromList [(1,('a',1)),(3,('b',3))]),[fromList [(1,'a')],fromList [(1,'z')]],"abbbcccccdddddddeeeeeeeee",Just (fromList []))
-- >>> (Map.size (Map.map undefined m), Map.size (Map.insertWith undefined 1 undefined m), Strict.insertWith max 1 'z' m, Strict.unionsWith (+) [Strict.singleton 1 2, Strict.singleton 1 3])
-- (5,5,fromList [(1,'z'),(3,'b'),(5,'c'),(7,'d'),(9,'e')],fromList [(1,5)])
-- >>> Strict.size (Strict.adjust (const undefined) 1 m)
-- *** Exception: Prelude.undefined
-- >>> (Set.powerSet (Set.take 3 s), Set.cartesianProduct (Set.take 2 s) (Set.drop 3 s), Set.split 5 s, Set.partition (> 3) s, Set.elemAt 2 s, Set.lookupGT 5 s)
-- (fromList [fromList [],fromList [1],fromList [1,3],fromList [1,3,5],fromList [1,5],fromList [3],fromList [3,5],fromList [5]],fromList [(1,7),(1,9),(3,7),(3,9)],(fromList [1,3],fromList [7,9]),(fromList [5,7,9],fromList [1,3]),5,Just 7)
-- >>> (Set.minView s, Set.deleteFindMax s, Set.map (`div` 4) s, Set.isProperSubsetOf s s, Set.disjoint s Set.empty, maximum s, sum s, toList s, compare s (Set.take 1 s))
-- (Just (1,fromList [3,5,7,9]),(9,fromList [1,3,5,7]),fromList [0,1,2],False,True,9,25,[1,3,5,7,9],GT)
-- >>> let [a, b] = map (Set.fromList . scattered) [1, 3] in map (\t -> (Set.size t, sum t, Set.valid t)) [Set.union a b, Set.intersection a b, a Set.\\ b, foldr Set.delete a (scattered 5)]
-- [(198,24639,True),(102,12189,True),(48,6205,True),(106,13138,True)]
-- >>> let [a, b] = [Map.fromList (zip (scattered n) [1 ..]) | n <- [1, 3]] in map (\t -> (Map.size t, sum t, Map.valid t)) [Map.unionWith (-) a b, Map.intersectionWith (*) a b, a Map.\\ b, Map.filter even a]
-- [(198,2352,True),(102,611099,True),(48,6072,True),(75,5700,True)]
-- >>> (IntMap.insertWith (+) 1 1 (IntMap.fromList [(1, 2), (-1, 0)]), IntSet.toList (IntSet.fromList [3, -1, 3]), IntMap.keysSet (IntMap.singleton 1 ()))
-- (fromList [(-1,0),(1,3)],[-1,3],fromList [1])
-- >>> Map.findMin (Map.empty :: Map.Map () ())
-- *** Exception: Map.findMin: empty map has no minimal element
-- >>> Set.elemAt 9 s
-- *** Exception: Set.elemAt: index out of range
