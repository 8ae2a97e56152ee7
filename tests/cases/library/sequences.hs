-- Data.Sequence.
import Data.Foldable (toList, foldl')
import Data.Sequence (Seq (..), (<|), (|>), (><))
import qualified Data.Sequence as Seq

isPalindrome :: Eq a => Seq a -> Bool
isPalindrome (x :<| (middle :|> y)) = x == y && isPalindrome middle
isPalindrome _ = True

rotate :: Seq a -> Seq a
rotate Empty = Empty
rotate (x :<| xs) = xs :|> x

ten = Seq.fromList [0 .. 9 :: Int]

-- >>> map (isPalindrome . Seq.fromList) ["level", "lever", ""]
-- [True,False,True]
-- >>> Seq.take 3 (iterate rotate (Seq.fromList [1 .. 300]) !! 1000)
-- fromList [101,102,103]
-- >>> toList (foldl' (|>) Empty [1 .. 200] >< foldr (<|) Empty [201 .. 205]) == [1 .. 205]
-- True
-- >>> and [toList (Seq.take n ten >< Seq.drop n ten) == [0 .. 9] | n <- [-1 .. 11]]
-- True
-- >>> (Seq.update 3 0 ten, Seq.deleteAt 0 ten, Seq.deleteAt (-1) ten, Seq.insertAt 99 7 ten, Seq.adjust negate 9 ten)
-- (fromList [0,1,2,0,4,5,6,7,8,9],fromList [1,2,3,4,5,6,7,8,9],fromList [0,1,2,3,4,5,6,7,8,9],fromList [0,1,2,3,4,5,6,7,8,9,7],fromList [0,1,2,3,4,5,6,7,8,-9])
-- >>> (Seq.lookup 10 ten, Seq.lookup (-1) ten, Seq.index ten 4, Seq.viewr ten, Seq.reverse ten)
-- (Nothing,Nothing,4,fromList [0,1,2,3,4,5,6,7,8] :> 9,fromList [9,8,7,6,5,4,3,2,1,0])
-- >>> (Seq.spanr (> 6) ten, Seq.breakl (> 2) ten, Seq.findIndexR even ten, Seq.chunksOf 4 ten)
-- ((fromList [7,8,9],fromList [0,1,2,3,4,5,6]),(fromList [0,1,2],fromList [3,4,5,6,7,8,9]),Just 8,fromList [fromList [0,1,2,3],fromList [4,5,6,7],fromList [8,9]])
-- >>> (Seq.tails (Seq.take 2 ten), Seq.foldrWithIndex (\i x r -> i * x + r) 0 ten, Seq.intersperse 0 (Seq.drop 7 ten))
-- (fromList [fromList [0,1],fromList [1],fromList []],285,fromList [7,0,8,0,9])
-- >>> Seq.length (fmap undefined ten |> undefined)
-- 11
-- >>> (compare ten (Seq.singleton 1), sum ten, traverse (\x -> [x]) (Seq.take 2 ten))
-- (LT,45,[fromList [0,1]])
