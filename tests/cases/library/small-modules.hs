import Control.Arrow
import Control.DeepSeq
import Data.Bifunctor (bimap)
import Data.Bool
import Data.Foldable (toList)
import Data.Function
import Data.Functor
import Data.Functor.Compose
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NE
import Data.List.Split
import Data.Ord
import Data.Semigroup
import Data.Sequence (Seq (..), (<|), (><), (|>))
import qualified Data.Sequence as Seq
import Data.Tree
import Data.Typeable

tree :: Tree Int
tree = unfoldTree (\n -> (n, [m | m <- [2 * n, 2 * n + 1], m < 7])) 1

-- >>> (((+ 1) &&& show >>> first negate) 1, ((+ 1) *** not) (1, True), (length ||| id) (Left "a"), left succ (Left 1 :: Either Int ()), runKleisli (Kleisli (\x -> [x, x]) >>> second (arr succ)) (1, 2))
-- ((-2,"1"),(2,False),1,Left 2,[(1,3),(1,3)])
-- >>> (bimap succ not (1, True), bool 1 2 True, 3 & succ, on (+) length "a" "bc", fix (\f n -> if n == 0 then 1 else n * f (n - 1)) 5, Just 1 $> 2, [1] <&> succ, force [1] `deepseq` ())
-- ((2,False),2,4,3,120,Just 2,[2],())
-- >>> (Max 1 <> Max 2, Min 1 <> mempty :: Min Int, First 1 <> First 2, sconcat ("a" :| ["b"]), stimes 3 "ab", stimes 0 "a", stimes 3 (Sum 2), maximum [Arg 1 'a', Arg 1 'b'], Down (Just 1))
-- (Max {getMax = 2},Min {getMin = 1},First {getFirst = 1},"ab","ababab","",Sum {getSum = 6},Arg 1 'a',Down (Just 1))
-- >>> (NE.group "aab", NE.head (1 :| []), NE.reverse (1 :| [2]), (1 :| [2]) >>= \x -> x :| [x], NE.nonEmpty "", sum (1 :| [2]), Just (NE.zip (1 :| []) ('a' :| "b")), traverse Just (1 :| [2]))
-- (['a' :| "a",'b' :| ""],1,2 :| [1],1 :| [1,2,2],Nothing,3,Just ((1,'a') :| []),Just (1 :| [2]))
-- >>> (splitOn "," "a,,b,", splitOn "ab" "xabyab", splitOn "," "", splitOn "" "ab", chunksOf 2 "abcde", wordsBy (== ' ') " a b ", splitOneOf ";," "a;b,", endBy ";" "a;b;", divvy 2 1 "abc", splitPlaces [1, 5, 1] "abc")
-- (["a","","b",""],["x","y",""],[""],["","a","b"],["ab","cd","e"],["a","b"],["a","b",""],["a","b"],["ab","bc"],["a","bc"])
-- >>> putStr (drawTree (fmap show tree))
-- 1
-- |
-- +- 2
-- |  |
-- |  +- 4
-- |  |
-- |  `- 5
-- |
-- `- 3
--    |
--    `- 6
-- >>> (flatten tree, levels tree, foldTree (\x ns -> x + sum ns) tree, length tree, Node 1 [Node 2 []])
-- ([1,2,4,5,3,6],[[1],[2,3],[4,5,6]],21,6,Node {rootLabel = 1, subForest = [Node {rootLabel = 2, subForest = []}]})
-- >>> let q = (0 <| Seq.fromList [1, 2]) |> 3 in (q, Seq.viewl q, Seq.viewr q, Seq.index q 2, Seq.update 1 9 q, Seq.deleteAt (-1) q, toList (q >< q), case q of x :<| _ -> x)
-- (fromList [0,1,2,3],0 :< fromList [1,2,3],fromList [0,1,2] :> 3,2,fromList [0,9,2,3],fromList [0,1,2,3],[0,1,2,3,0,1,2,3],0)
-- >>> (fmap succ (Compose [Just 1]), typeOf [Just (1 :: Int, "a")], cast 'a' :: Maybe Char, cast 'a' :: Maybe Bool)
-- (Compose [Just 2],[Maybe (Int,[Char])],Just 'a',Nothing)
