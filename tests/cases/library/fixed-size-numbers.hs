import Data.Bits
import Data.Int
import Data.Word
import Numeric.Natural

-- >>> (200 + 100 :: Word8, fromIntegral (300 :: Int) :: Int8, negate 1 :: Word16, 2 ^ 31 :: Int32, 3 ^ 50 :: Int, 3 ^ 50 :: Word64)
-- (44,44,65535,-2147483648,6048575297968530377,6048575297968530377)
-- >>> (abs minBound :: Int8, (-7) `divMod` 2 :: (Int16, Int16), maxBound `div` 3 :: Word64, read "300" :: Word8, Just (-1 :: Int64))
-- (-128,(-4,1),6148914691236517205,44,Just (-1))
-- >>> (rotateL 129 1 :: Word8, rotateR 1 1 :: Int8, rotate (-2) 4 :: Int, rotate 5 0 :: Word32, complement 0 :: Word32, shiftR (-128) 9 :: Int8)
-- (3,-128,-17,5,4294967295,-1)
-- >>> (countLeadingZeros (5 :: Word16), countTrailingZeros (8 :: Int), finiteBitSize (0 :: Int32), zeroBits :: Int, xor True False)
-- (13,3,32,0,True)
-- >>> (shiftL 1 64 :: Int, popCount (-1 :: Int8), testBit (-1 :: Integer) 200, complementBit 5 1 :: Integer, popCount (2 ^ 70 - 1 :: Integer))
-- (0,8,True,7,70)
-- >>> (fromIntegral (maxBound :: Word64) :: Double, toRational (3 :: Word8), gcd 12 18 :: Word8, truncate 300.7 :: Word8)
-- (1.844674407370955e19,3 % 1,6,44)
-- >>> (2 ^ 70 :: Natural, sum [1 .. 10] :: Natural, 7 `divMod` 2 :: (Natural, Natural), [5, 3 ..] :: [Natural])
-- (1180591620717411303424,55,(3,1),[5,3,1])
-- >>> 2 - 3 :: Natural
-- *** Exception: arithmetic underflow
-- >>> minBound `div` (-1 :: Int)
-- *** Exception: arithmetic overflow
