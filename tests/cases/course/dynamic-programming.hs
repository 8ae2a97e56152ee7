-- Lazy arrays as memo tables, and mutable references.
import Data.Array
import Control.Monad
import Control.Monad.ST
import Data.STRef
import Data.IORef

editDistance :: Eq a => [a] -> [a] -> Int
editDistance xs ys = table ! (m, n)
  where
    (m, n) = (length xs, length ys)
    table :: Array (Int, Int) Int
    table = array box [(ij, cost ij) | ij <- range box]
    box = ((0, 0), (m, n))
    cost (0, j) = j
    cost (i, 0) = i
    cost (i, j) = minimum [ table ! (i-1, j) + 1
                          , table ! (i, j-1) + 1
                          , table ! (i-1, j-1) + fromEnum (xs !! (i-1) /= ys !! (j-1)) ]

data Suit = Clubs | Hearts | Spades deriving (Eq, Ord, Show, Ix, Bounded)

histogram :: (Ix a, Bounded a) => [a] -> Array a Int
histogram = accumArray (+) 0 (minBound, maxBound) . (`zip` repeat 1)

fibonacci n = runST $ do
  pair <- newSTRef (0, 1)
  replicateM_ n $ modifySTRef' pair (\(a, b) -> (b, a + b))
  fst <$> readSTRef pair

counter = do
  ref <- newIORef 0
  return (modifyIORef ref (+ 1) >> readIORef ref)

-- >>> editDistance "kitten" "sitting"
-- 3
-- >>> histogram [Spades, Clubs, Spades]
-- array (Clubs,Spades) [(Clubs,1),(Hearts,0),(Spades,2)]
-- >>> fibonacci 90
-- 2880067194370816120
-- >>> counter >>= replicateM 3
-- [1,2,3]
