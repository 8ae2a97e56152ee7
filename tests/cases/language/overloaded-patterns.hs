-- Literals and literal patterns at types that are not known where they are written.
import Data.Int
import Data.Ratio
import Data.Word

default (Int, Float)

sign :: (Eq a, Num a) => a -> String
sign 0 = "zero"
sign (-1) = "minus one"
sign _ = "other"

isNeat :: (Eq a, Fractional a) => a -> Bool
isNeat 0.5 = True
isNeat (-0.25) = True
isNeat _ = False

wrapped = 2 ^ 64
third = 1 / 3

-- >>> (map sign [0, -1, 2], sign (0 % 1), sign (-1.0), isNeat (1 % 2), isNeat (-0.25 :: Float))
-- (["zero","minus one","other"],"zero","minus one",True,True)
-- >>> (wrapped, third)
-- (0,0.33333334)
-- >>> (-0.0, 1e400, 1e-400, 0x1F, 0o17, 1.5e3 :: Rational, 16777217 :: Float)
-- (-0.0,Infinity,0.0,31,15,1500 % 1,1.6777216e7)
-- >>> (300 :: Word8, -129 :: Int8, -1 :: Word, 9223372036854775808 :: Int)
-- (44,127,18446744073709551615,-9223372036854775808)
