-- Runs that are long enough to be collected, and between them use every operation of the fast path.
import Control.Exception
import Control.Monad
import Control.Monad.ST
import Control.Monad.State
import Data.Array
import Data.Array.ST
import Data.Bits
import Data.Char
import Data.IORef
import Data.List
import qualified Data.Map as Map
import Data.Ord
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import qualified Data.Text as T
import Data.Word

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show)
data Wide = Wide Int Int Int Int Int Int | Wider Int Int Int Int Int Int Int Int Int Int | Narrow
newtype Age = Age Int deriving (Eq, Ord, Show)

randoms :: Int -> [Int]
randoms = iterate (\s -> (s * 1103515245 + 12345) `mod` 2147483648)

fib :: Integer -> Integer
fib 0 = 0
fib 1 = 1
fib n = fib (n - 1) + fib (n - 2)

add :: Ord a => a -> Tree a -> Tree a
add x Leaf = Node Leaf x Leaf
add x t@(Node l y r) = case compare x y of
  LT -> Node (add x l) y r
  GT -> Node l y (add x r)
  EQ -> t

depth :: Tree a -> Int
depth Leaf = 0
depth (Node l _ r) = 1 + max (depth l) (depth r)

widen :: Int -> Wide -> Wide
widen n Narrow = Wide n n n n n n
widen n (Wide a b c d e f) = Wider a b c d e f (a + b + c + d + e + f) (negate n) (abs n) (n `xor` a)
widen !n (Wider a _ _ _ _ _ g h i j) | g + h > i * j || odd a = Narrow | otherwise = widen n Narrow

older :: Age -> Age -> Age
older (Age a) ~(Age b) = Age (a + b)

count :: [a] -> Int
count = foldl' (\k _ -> k + 1) 0

viaSplit, viaLines, viaOwn :: Int -> Int
viaSplit n = case splitAt n [1 .. n] of (a, b) -> count (a ++ b)
viaLines n = count (unlines (lines (replicate n 'x')))
viaOwn n = let (a, Just b) = cut [1 .. n] in count (a ++ b)
  where
    cut [] = ([], Just [])
    cut (x : xs) = let (a, Just b) = cut xs in (x : a, Just b)

churn :: Int -> Int -> Int
churn size n = runST $ do
  cells <- newArray (0, size - 1) 0 :: ST s (STArray s Int Int)
  forM_ [1 .. n] $ \k -> readArray cells (k `mod` size) >>= \old -> writeArray cells (k `mod` size) $! old + k
  foldl' (+) 0 <$> getElems cells

-- >>> fib 19
-- >>> depth (foldr add Leaf (take 900 (randoms 1)))
-- >>> (sum (sort (take 900 (randoms 2))), length (nub (map (`mod` 90) (take 300 (randoms 3)))))
-- >>> length [() | Narrow <- scanl (flip widen) Narrow [1 .. 4000]]
-- >>> foldr older (Age 0) (map Age [1 .. 9000])
-- >>> foldr (+) 0 [1 .. 40000]
-- >>> (viaSplit 5000, viaLines 5000, viaOwn 5000)
-- >>> execState (mapM_ (\n -> modify (+ n)) [1 .. 3000]) 0
-- >>> sum [sqrt x / 3 - x | x <- [1 .. 3000 :: Double], x * x > 10]
-- >>> (length (show (product [1 .. 600])), foldl' (\h c -> h * 31 + fromEnum c) 7 (concatMap show [1 .. 900]))
-- >>> Map.size (Map.fromListWith (+) [((show (s `mod` 50), s `mod` 7), 1) | s <- take 900 (randoms 4)])
-- >>> Set.toList (foldr Set.delete (Set.fromList (map Down [1 .. 400])) (map Down [3 .. 398]))
-- >>> sum (foldl (Seq.|>) Seq.empty [1 .. 900]) + T.length (T.unwords (T.words (T.pack (show (take 300 (randoms 5))))))
-- >>> let table = listArray (0, 900) [if n < 2 then n else table ! (n - 1) + table ! (n - 2) | n <- [0 .. 900]] in table ! 900
-- >>> churn 50 1500
-- >>> newIORef 0 >>= \r -> forM_ [0 .. 900] (\n -> (evaluate (90 `div` (n `mod` 9)) >>= \q -> modifyIORef r (+ q)) `catch` \e -> const (return ()) (e :: ArithException)) >> readIORef r
-- >>> let go n | n < 9000 = go (n + 1) in go 0 :: Int
-- >>> mapM_ (print . add 'a' . flip add Leaf) (take 90 (cycle "lazy"))
-- >>> foldl' (\h n -> (h `shiftL` 5 + fromIntegral n) `xor` (h `shiftR` 3)) (1 :: Word32) [1 .. 1500 :: Int]
-- >>> sum [popCount (n `shiftL` (n `mod` 70)) + n `shiftR` (n `mod` 70) + gcd n 12 + floor (fromIntegral n / 3 :: Float) | n <- [1 .. 900]]
-- >>> length [c | n <- [0 .. 2000], let c = toUpper (chr n), isAlpha c || isSpace c]
-- >>> let s = Set.fromList [1, 4 .. 900] in sum [Set.size (Set.union s (Set.map (+ n) (Set.take 9 s))) | n <- [1 .. 200]]
-- >>> length (show [T.splitOn (T.pack "1") (T.replicate n (T.pack (show n))) | n <- [1 .. 60]])
-- >>> sum [length (Set.toList (Set.fromList [n, 1])) + fromEnum (even n) | n <- [1 .. 1500]]
-- >>> sum (map length (words (map toLower (unwords (map show [1 .. 900])))))
