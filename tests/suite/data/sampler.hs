{-# LANGUAGE LambdaCase, MultiWayIf, TupleSections, ViewPatterns #-}
import Control.Exception
import Data.IORef
import qualified Data.Map as Map
import qualified Data.Set as Set

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show)

data Pet = Pet { name :: String, age :: Int } deriving (Eq, Show)

class Shape a where
  area :: a -> Int
  isBig :: a -> Bool
  isBig x = area x > 10

data Square = Square Int

instance Shape Square where
  area (Square s) = s * s

newtype Count a = Count (Int -> (a, Int))

runCount :: Count a -> Int -> (a, Int)
runCount (Count f) n = f n

instance Functor Count where
  fmap f m = m >>= \x -> pure (f x)

instance Applicative Count where
  pure x = Count (\n -> (x, n))
  mf <*> mx = mf >>= \f -> fmap f mx

instance Monad Count where
  m >>= k = Count (\n -> let (x, n') = runCount m n in runCount (k x) n')

tick :: Count Int
tick = Count (\n -> (n, n + 1))

insert :: Int -> [Int] -> [Int]
insert x [] = [x]
insert x (y:ys) | x <= y    = x : y : ys
                | otherwise = y : insert x ys

add :: Ord a => a -> Tree a -> Tree a
add x Leaf = Node Leaf x Leaf
add x t@(Node l y r)
  | x < y = Node (add x l) y r
  | x > y = Node l y (add x r)
add _ t = t

fib :: Int -> Int
fib 0 = 0
fib 1 = 1
fib n = fib (n - 1) + fib (n - 2)

double :: Int -> Int
double x = x + x

fibs :: [Int]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

ones :: [Int]
ones = 1 : ones

deal :: [a] -> ([a], [a])
deal [] = ([], [])
deal (x:xs) = (x : b, a) where (a, b) = deal xs

twice :: (a -> a) -> a -> a
twice f = \double -> f (f double)

sign :: Int -> String
sign n = if | n < 0 -> "minus" | n == 0 -> "zero" | otherwise -> "plus"

price :: String -> Int
price item
  | Just p <- lookup item [("tea", 3), ("gold", 900)], let q = p * 2, q < 100 = q
  | otherwise = case item of
      []                -> 0
      c:_ | c == 'g'    -> dear
          | otherwise   -> 1
  where dear = 50 + 50

lastOf :: [a] -> a
lastOf (reverse -> x : _) = x

count :: Int -> Int -> Int
count 0 acc = acc
count n acc = acc `seq` count (n - 1) (acc + n)

greet :: IO ()
greet = do
  ref <- newIORef 1
  putStrLn "hi"
  modifyIORef ref (+ 1)
  n <- readIORef ref
  print (n * 2 :: Int)

rescue :: IO ()
rescue = try (evaluate (1 `div` 0 :: Int)) >>= either (\e -> print (e :: ArithException)) print

-- >>> foldr insert [] [3, 1, 2]
-- >>> foldr add Leaf [2, 3, 1, 2]
-- >>> fib 4
-- >>> double (double (1 + 1))
-- >>> take 5 fibs
-- >>> take 3 ones
-- >>> deal "abc"
-- >>> twice double 1
-- >>> map sign [-1, 0, 1]
-- >>> map price ["tea", "gold", ""]
-- >>> lastOf [1, 2 + 1]
-- >>> count 3 0
-- >>> [(x, y) | x <- [1 .. 3], odd x, let z = x * 2, Just y <- [Nothing, Just z]]
-- >>> runCount (do { a <- tick; tick; b <- tick; return (a + b) }) 5
-- >>> do { x <- Just 2; y <- lookup x [(2, 'a')]; return [y, y] }
-- >>> show (Node Leaf (1 + 1) Leaf)
-- >>> compare (add 1 Leaf) (add 2 Leaf)
-- >>> ((Pet "rex" 3) { age = 2 + 2 }, name (Pet { age = 1, name = "tom" }))
-- >>> isBig (Square 4)
-- >>> Map.toList (Map.insertWith (+) 'a' 1 (Map.fromList [('b', 2), ('a', 5)]))
-- >>> Set.map (`div` 2) (Set.fromList [4, 5, 2])
-- >>> map (\case { Left n -> (n, 'l'); Right n -> (, 'r') (-n) }) [Left 1, Right 2]
-- >>> let go 0 = []; go n = n : go (n - 1) in sum (force (go 2))
-- >>> (words . filter (/= ',') $ "a, b", subtract 1 <$> Just (2 ^ 65), 7 / 2)
-- >>> let xs = 1 : map (* 2) xs; (a, b) = (b + 1, 2) in (xs !! 2, a)
-- >>> greet
-- >>> rescue
