-- Pseudo-random values. A seed gives the same values as with the random package, version 1.2.
module System.Random
  ( RandomGen (..), Random (..), StdGen, mkStdGen, uniform, uniformR
  , initStdGen, getStdGen, setStdGen, newStdGen, getStdRandom, randomIO, randomRIO
  ) where

import Control.Monad.IO.Class
import Data.Bits
import Data.Char (chr, ord)
import Data.Int
import Data.Word
import Lazystep.Base (IORef, newIORef, readIORef, request, strictPair, unsafePerformIO, writeIORef)
import Lazystep.SplitMix

-- Sources of random bits. Define split, and genWord64 or next.
class RandomGen g where
  {-# ATOMIC #-}
  next :: g -> (Int, g)
  {-# ATOMIC #-}
  genWord64 :: g -> (Word64, g)
  {-# ATOMIC #-}
  genRange :: g -> (Int, Int)
  {-# ATOMIC #-}
  split :: g -> (g, g)
  next g = converted fromIntegral (genWord64 g)
  genWord64 g = converted fromIntegral (next g)
  genRange _ = (minBound, maxBound)

instance RandomGen StdGen where
  genWord64 g = nextWord g
  split g = splitStdGen g

-- Types with random values. Define randomR and random.
class Random a where
  {-# ATOMIC #-}
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  {-# ATOMIC #-}
  random :: RandomGen g => g -> (a, g)
  {-# ATOMIC #-}
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  {-# ATOMIC #-}
  randoms :: RandomGen g => g -> [a]
  randomRs limits g = case randomR limits g of (!x, g') -> x : randomRs limits g'
  randoms g = case random g of (!x, g') -> x : randoms g'

-- The same as random.
{-# ATOMIC #-}
uniform :: (RandomGen g, Random a) => g -> (a, g)
uniform g = random g

-- The same as randomR.
{-# ATOMIC #-}
uniformR :: (RandomGen g, Random a) => (a, a) -> g -> (a, g)
uniformR limits g = randomR limits g

instance Random Int where
  randomR limits g = within masked limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Int8 where
  randomR limits g = within masked limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Int16 where
  randomR limits g = within masked limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Int32 where
  randomR limits g = within masked limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Int64 where
  randomR limits g = within masked limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Word where
  randomR limits g = within masked limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Word8 where
  randomR limits g = within scaled limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Word16 where
  randomR limits g = within scaled limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Word32 where
  randomR limits g = within scaled limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Word64 where
  randomR limits g = within masked limits g
  random g = converted fromIntegral (genWord64 g)

instance Random Integer where
  randomR limits g = within (\top -> if top < bit 64 then masked top else scaledWide top) limits g
  random g = converted toInteger (next g)

instance Random Char where
  randomR (low, high) g = converted chr (within scaled (ord low, ord high) g)
  random g = randomR (minBound, maxBound) g

instance Random Bool where
  randomR (low, high) g = if low == high then (low, g) else random g
  random g = converted odd (genWord64 g)

instance Random Double where
  randomR limits g = between limits (\w -> fromIntegral w / 18446744073709551615) g
  random g = randomR (0, 1) g

instance Random Float where
  randomR limits g = between limits (\w -> fromIntegral (w .&. 0xffffffff) / 4294967295) g
  random g = randomR (0, 1) g

instance (Random a, Random b) => Random (a, b) where
  randomR ((a, b), (a', b')) g = case randomR (a, a') g of (x, g') -> converted ((,) x) (randomR (b, b') g')
  random g = case random g of (x, g') -> converted ((,) x) (random g')

instance (Random a, Random b, Random c) => Random (a, b, c) where
  randomR ((a, b, c), (a', b', c')) g = converted (\((x, y), z) -> (x, y, z)) (randomR (((a, b), c), ((a', b'), c')) g)
  random g = converted (\((x, y), z) -> (x, y, z)) (random g)

-- Applies a function to a random value, and evaluates the result.
converted :: (a -> b) -> (a, g) -> (b, g)
converted f (x, g) = strictPair (f x) g

-- A whole number between two limits in either order, given a way to draw one from 0 up to their distance.
within :: Integral a => (Integer -> g -> (Integer, g)) -> (a, a) -> g -> (a, g)
within draw (a, b) g
  | a == b = (a, g)
  | otherwise = converted (\n -> min a b + fromInteger n) (draw (abs (toInteger b - toInteger a)) g)

-- A number from 0 to top: the low bits of the first word that gives one.
masked :: RandomGen g => Integer -> g -> (Integer, g)
masked top g = case genWord64 g of
  (w, g') | !n <- toInteger (w .&. lowMask (fromInteger top)) -> if n <= top then (n, g') else masked top g'

-- A number from 0 to top, by scaling 32 bits.
scaled :: RandomGen g => Integer -> g -> (Integer, g)
scaled top g = scaling 32 (converted (\w -> toInteger w .&. 0xffffffff) . genWord64) top g

-- A number from 0 to top, by scaling as many words as it takes.
scaledWide :: RandomGen g => Integer -> g -> (Integer, g)
scaledWide top g = scaling (64 * count) (draw count 0) top g
  where
    count = length (takeWhile (> 0) (iterate (`shiftR` 64) (top + 1)))
    draw 0 acc gen = (acc, gen)
    draw k acc gen = case genWord64 gen of (w, gen') -> draw (k - 1) (shiftL acc 64 + toInteger w) gen'

-- Lemire's method: scales random bits to the range, and draws again for the few values that would bias it.
scaling :: Int -> (g -> (Integer, g)) -> Integer -> g -> (Integer, g)
scaling size draw top g = case converted (* (top + 1)) (draw g) of
  (n, g')
    | n `mod` bit size >= bit size `mod` (top + 1) -> (shiftR n size, g')
    | otherwise -> scaling size draw top g'

-- A fraction between two limits, given a way to make one between 0 and 1 from a word.
between :: (RandomGen g, Eq a, Num a) => (a, a) -> (Word64 -> a) -> g -> (a, g)
between (low, high) unit g
  | low == high = (low, g)
  | otherwise = converted (\w -> let x = unit w in x * low + (1 - x) * high) (genWord64 g)

-- A generator with a seed from the outside world.
initStdGen :: MonadIO m => m StdGen
initStdGen = liftIO seeded

-- The global generator.
getStdGen :: MonadIO m => m StdGen
getStdGen = getStdRandom (\g -> (g, g))

-- Replaces the global generator.
setStdGen :: MonadIO m => StdGen -> m ()
setStdGen g = getStdRandom (\_ -> ((), g))

-- A generator split off from the global one.
newStdGen :: MonadIO m => m StdGen
newStdGen = getStdRandom (\g -> case split g of (kept, given) -> (given, kept))

-- Draws a value from the global generator.
getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
getStdRandom draw = liftIO (drawGlobal draw)

-- A random value from the global generator.
randomIO :: (Random a, MonadIO m) => m a
randomIO = getStdRandom random

-- A random value between two limits, from the global generator.
randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
randomRIO limits = getStdRandom (randomR limits)

-- Draws a value from the global generator, which is seeded when it is first used.
{-# ACTION #-}
drawGlobal :: (StdGen -> (a, StdGen)) -> IO a
drawGlobal draw = do
  g <- readIORef globalGenerator >>= maybe seeded return
  case draw g of (x, g') -> writeIORef globalGenerator (Just g') >> return x

-- The global generator, once it has a seed.
globalGenerator :: IORef (Maybe StdGen)
globalGenerator = unsafePerformIO (newIORef Nothing)

-- A generator with a seed from the outside world.
{-# ACTION #-}
seeded :: IO StdGen
seeded = request "initStdGen" "seed" "" "" >>= \seed -> return $! mkStdGen (read seed)
