-- The keys of an IntMap or IntSet are Ints even where no signature says so.
import qualified Data.IntMap as Lazy
import qualified Data.IntMap.Strict as IntMap
import qualified Data.IntSet as IntSet

distinct text = IntSet.size (IntSet.fromList (map read (words text)))

-- >>> (distinct "1 2 1", IntSet.singleton (2 ^ 64), IntMap.insert maxBound 'x' IntMap.empty)
-- (2,fromList [0],fromList [(9223372036854775807,'x')])
-- >>> Lazy.union (IntMap.fromListWith (+) [(1, 1), (1, 2)]) (Lazy.singleton 2 0) Lazy.! 1
-- 3
-- >>> IntMap.singleton 1 'a' IntMap.! 5
-- *** Exception: IntMap.!: key 5 is not an element of the map
