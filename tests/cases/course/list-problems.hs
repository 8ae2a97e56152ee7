-- Run lengths, nested lists and combinations.
import Data.List
import Control.Monad

data Nested a = Elem a | List [Nested a]
data Run a = Single a | Multiple Int a deriving (Show)

lastButOne = last . init
isPalindrome xs = and $ zipWith (==) xs (reverse xs)

palindrome :: Eq a => [a] -> Bool
palindrome = liftM2 (==) id reverse

flatten (Elem a) = return a
flatten (List xs) = flatten =<< xs

runs xs = [if n == 1 then Single x else Multiple n x | g@(x:_) <- group xs, let n = length g]

dropEvery xs n = [x | (x, i) <- zip xs $ cycle [1..n], i /= n]

rotate xs n = take len . drop (n `mod` len) . cycle $ xs
    where len = length xs

choose 0 _  = [ [] ]
choose n xs = [ y:ys | y:xs' <- tails xs
                     , ys <- choose (n-1) xs']

gray 0 = [""]
gray n = let g = gray (n-1) in map ('0':) g ++ map ('1':) (reverse g)

-- >>> (lastButOne "abc", isPalindrome [1,2,1], palindrome "ab")
-- ('b',True,False)
-- >>> flatten (List [Elem 1, List [Elem 2, List [], Elem 3]])
-- [1,2,3]
-- >>> runs "aaabccd"
-- [Multiple 3 'a',Single 'b',Multiple 2 'c',Single 'd']
-- >>> (dropEvery ['a'..'k'] 3, rotate "abcdefgh" (-2))
-- ("abdeghjk","ghabcdef")
-- >>> choose 2 "abcd"
-- ["ab","ac","ad","bc","bd","cd"]
-- >>> gray 3
-- ["000","001","011","010","110","111","101","100"]
