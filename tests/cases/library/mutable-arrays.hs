import Control.Monad
import Control.Monad.ST
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed

sieve :: Int -> UArray Int Bool
sieve n = runSTUArray $ do
  prime <- newArray (2, n) True
  forM_ [2 .. n] $ \p -> do
    isPrime <- readArray prime p
    when isPrime (forM_ [p * p, p * p + p .. n] (\k -> writeArray prime k False))
  return prime

swapEnds :: [a] -> [a]
swapEnds xs = runST $ do
  a <- cells xs
  (low, high) <- getBounds a
  x <- readArray a low
  readArray a high >>= writeArray a low
  writeArray a high x
  getElems a

cells :: [a] -> ST s (STArray s Int a)
cells xs = newListArray (1, length xs) xs

-- >>> ([p | (p, True) <- assocs (sieve 30)], swapEnds "abc", amap not (sieve 3))
-- ([2,3,5,7,11,13,17,19,23,29],"cba",array (2,3) [(2,False),(3,False)])
-- >>> (newArray ((0, 0), (1, 1)) '.' :: IO (IOArray (Int, Int) Char)) >>= \a -> writeArray a (1, 0) 'x' >> mapArray succ a >>= getAssocs
-- [((0,0),'/'),((0,1),'/'),((1,0),'y'),((1,1),'/')]
