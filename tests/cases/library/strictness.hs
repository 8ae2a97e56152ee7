-- How much of a result is defined when the input is partly undefined. A question mark stands for an undefined part.
import Control.Exception
import Control.Monad
import Data.Either
import Data.List
import qualified Data.Map as Map
import Data.Maybe
import System.IO.Unsafe

-- What can be shown of a value.
seen :: Show a => a -> String
seen x = go (take 30 (show x))
  where
    go s = unsafePerformIO (evaluate (step s) `catch` \e -> const (return "?") (e :: SomeException))
    step [] = []
    step (c:cs) = c `seq` c : go cs

-- A function's results on ever more defined lists.
on :: Show b => ([Int] -> b) -> IO ()
on f = putStrLn (unwords [seen (f xs) | xs <- [undefined, 1 : undefined, 1 : 2 : undefined, [1, undefined], [2, 1, 1] ++ undefined]])

text :: Show b => (String -> b) -> IO ()
text f = putStrLn (unwords [seen (f s) | s <- [undefined, 'a' : undefined, "a " ++ undefined, "a\n" ++ undefined, "a\nb c" ++ undefined]])

-- >>> mapM_ on [init, tail, take 1, drop 1, takeWhile odd, dropWhile odd, dropWhileEnd even, filter odd, cycle, intersperse 0, nub, delete 1]
-- ? ? [1? [1] [2,1?
-- ? ? [2? [? [1,1?
-- ? [1] [1] [1] [2]
-- ? ? [2? [? [1,1?
-- ? [1? [1] [1? []
-- ? ? [2? ? [2,1,1?
-- ? [1? [1? [1? [2,1,1?
-- ? [1? [1? [1? [1,1?
-- ? [1? [1,2? [1,? [2,1,1?
-- ? [1? [1,0,2? [1,0,? [2,0,1,0,1?
-- ? [1? [1,2? [1? [2,1?
-- ? ? [2? [? [2,1?
-- >>> mapM_ on [scanl (+) 0, scanl' (+) 0, scanl1 (+), scanr const 0, scanr1 const, (\\ [1]), ([1] \\), union [1], (`union` [1]), intersect [1], insert 1]
-- [0? [0,1? [0,1,3? [0,1,? [0,2,3,4?
-- [0? [0,1? [0,1,3? [0,1? [0,2,3,4?
-- ? [1? [1,3? [1,? [2,3,4?
-- ? [1? [1,2? [1,? [2,1,1?
-- ? ? [1? [1,? [2,1?
-- ? ? [2? [? [2,1?
-- ? ? ? [] ?
-- [1? [1? [1,2? [1? [1,2?
-- ? [1? [1,2? [1,? [2,1,1?
-- ? [1] [1] [1] [1]
-- ? [1,1? [1,1,2? [1,1,? [1,2,1,1?
-- >>> mapM_ on [elemIndices 1, zipWith const [1], (`intersect` [1]), intercalate [0] . map pure, (>>= \x -> [x, x]), genericTake 1, (<* "a"), ("a" *>)]
-- ? [0? [0? [0? [1,2?
-- ? [1] [1] [1] [1]
-- ? [1? [1? [1? [1,1?
-- ? [1? [1,0,2? [1,0,? [2,0,1,0,1?
-- ? [1,1? [1,1,2,2? [1,1,? [2,2,1,1,1,1?
-- ? [1] [1] [1] [2]
-- ? [1? [1,2? [1,? [2,1,1?
-- ? [1? [1,2? [1,? [2,1,1?
-- >>> mapM_ on [inits, tails, group, subsequences, permutations, transpose . map pure, transpose . pure]
-- [[]? [[],[1]? [[],[1],[1,2]? [[],[1],[1,? [[],[2],[2,1],[2,1,1]?
-- [? [[1? [[1,2? [[1,? [[2,1,1?
-- ? [[1? [[1],[2? [[1? [[2],[1,1?
-- [[]? [[],[1]? [[],[1],[2],[1,2]? [[],[1],[? [[],[2],[1],[2,1],[1],[2,1],[1
-- [? [[1? [[1,2? [[1,? [[2,1,1?
-- ? [[1? [[1,2? [[1,? [[2,1,1?
-- ? [[1]? [[1],[2]? [[1],[? [[2],[1],[1]?
-- >>> mapM_ on [splitAt 0, splitAt 1, span odd, break odd, partition odd, unzip . map (\x -> (x, x)), genericSplitAt 1, partitionEithers . map Left]
-- ([],? ([],[1? ([],[1,2? ([],[1,? ([],[2,1,1?
-- ? ([1],? ([1],[2? ([1],[? ([2],[1,1?
-- ? ([1? ([1],[2? ([1? ([],[2,1,1?
-- ? ([],[1? ([],[1,2? ([],[1,? ([2],[1,1?
-- ? ([1? ([1? ([1? ([1,1?
-- ? ([1? ([1,2? ([1,? ([2,1,1?
-- ? ([1],? ([1],[2? ([1],[? ([2],[1,1?
-- ? ([1? ([1,2? ([1,? ([2,1,1?
-- >>> mapM_ on [isPrefixOf [1], (`isPrefixOf` [1]), isSuffixOf [1], (`isSuffixOf` [1]), isInfixOf [1], isSubsequenceOf [1], elem 1, all even, (== [2]), (< [2])]
-- ? True True True False
-- ? ? False False False
-- ? ? ? ? ?
-- ? ? False False False
-- ? True True True True
-- ? True True True True
-- ? True True True True
-- ? False False False False
-- ? False False False False
-- ? True True True False
-- >>> mapM_ on [foldr1 const, foldl1 const, (!! 0), last, maximum, length . take 2, fromMaybe 0 . findIndex odd, fromMaybe 0 . listToMaybe]
-- ? ? 1 1 2
-- ? ? ? 1 ?
-- ? 1 1 1 2
-- ? ? ? ? ?
-- ? ? ? ? ?
-- ? ? 2 2 2
-- ? 0 0 0 1
-- ? 1 1 1 2
-- >>> mapM_ on [snd . mapAccumL (,) 0, snd . mapAccumR (,) 0, mapMaybe Just, mconcat . map pure, Map.elems . Map.fromList . zip "a", join . map pure]
-- ? [1? [1,2? [1,? [2,1,1?
-- ? [1? [1,2? [1,? [2,1,1?
-- ? [1? [1,2? [1,? [2,1,1?
-- ? [1? [1,2? [1,? [2,1,1?
-- ? [1] [1] [1] [2]
-- ? [1? [1,2? [1,? [2,1,1?
-- >>> mapM_ text [lines, words, pure . unwords . words, pure . unlines . lines, pure . show]
-- ? ["a? ["a ? ["a"? ["a","b c?
-- ? ["a? ["a"? ["a"? ["a","b","c?
-- ["? ["a? ["a? ["a? ["a b c?
-- ["? ["a? ["a ? ["a\n? ["a\nb c?
-- ["\"? ["\"a? ["\"a ? ["\"a\\n? ["\"a\\nb c?
-- >>> map seen [(undefined, 1), fmap succ undefined, uncurry (\_ _ -> (1, 2)) undefined, (1, 2) `seq` undefined :: (Int, Int)]
-- ["(?","?","(1,2)","?"]
-- >>> map seen [partition odd undefined `seq` 1, genericSplitAt 1 undefined `seq` 1, partitionEithers undefined `seq` 1, unzip undefined `seq` 1]
-- ["?","?","?","?"]
-- >>> map seen [undefined ^ 0, length (replicate 2 undefined), fromEnum (null (show (undefined :: ()))), length (take 2 (iterate' id undefined))]
-- ["1","2","?","?"]
