-- Ranges at their edges, and the failures of Enum.
import Data.Int
import Data.Ratio
import Data.Word

-- >>> ([maxBound - 1 ..] :: [Int], [minBound + 2, minBound + 1 ..] :: [Int], [maxBound - 3, maxBound - 1 .. maxBound] :: [Int])
-- ([9223372036854775806,9223372036854775807],[-9223372036854775806,-9223372036854775807,-9223372036854775808],[9223372036854775804,9223372036854775806])
-- >>> ([5, 3 .. 0], [1, 1 .. 0], take 3 [1, 1 .. 1], [3 .. 2], [2, 5 .. 2], [2, 0 .. 3], [10, 8 .. 1] :: [Int])
-- ([5,3,1],[],[1,1,1],[],[2],[],[10,8,6,4,2])
-- >>> ([1.0 .. 3.5], [0.1 .. 2], [0.1, 0.2 .. 0.7], [3, 2.5 .. 1], take 3 [0.5 ..], take 3 [1.5, 1 ..], [1 .. 3] :: [Float])
-- ([1.0,2.0,3.0,4.0],[0.1,1.1,2.1],[0.1,0.2,0.30000000000000004,0.4,0.5,0.6,0.7000000000000001],[3.0,2.5,2.0,1.5,1.0],[0.5,1.5,2.5],[1.5,1.0,0.5],[1.0,2.0,3.0])
-- >>> ([1 % 2 .. 3], [1, 3 % 2 .. 2], take 2 [1 % 3 ..])
-- ([1 % 2,3 % 2,5 % 2,7 % 2],[1 % 1,3 % 2,2 % 1],[1 % 3,4 % 3])
-- >>> (['a', 'c' .. 'i'], ['z', 'x' .. 'u'], take 3 ['x' ..], [False ..], [True, False ..], [LT ..], [GT, EQ ..], [() ..], [True .. False])
-- ("acegi","zxv","xyz",[False,True],[True,False],[LT,EQ,GT],[GT,EQ,LT],[()],[])
-- >>> ([250 ..] :: [Word8], [120, 125 ..] :: [Int8], [3, 1 ..] :: [Word], [maxBound - 1 ..] :: [Word64])
-- ([250,251,252,253,254,255],[120,125],[3,1],[18446744073709551614,18446744073709551615])
-- >>> (minBound :: (Bool, Ordering), maxBound :: Word, minBound :: Int16, maxBound :: Word32)
-- ((False,LT),18446744073709551615,-32768,4294967295)
-- >>> succ (maxBound :: Int)
-- *** Exception: Prelude.Enum.succ{Int}: tried to take `succ' of maxBound
-- >>> pred (0 :: Word8)
-- *** Exception: Enum.pred{Word8}: tried to take `pred' of minBound
-- >>> toEnum 300 :: Word8
-- *** Exception: Enum.toEnum{Word8}: tag (300) is outside of bounds (0,255)
-- >>> toEnum (-1) :: Char
-- *** Exception: Prelude.chr: bad argument: (-1)
-- >>> toEnum 2 :: Bool
-- *** Exception: Prelude.Enum.Bool.toEnum: bad argument
-- >>> succ GT
-- *** Exception: Prelude.Enum.Ordering.succ: bad argument
