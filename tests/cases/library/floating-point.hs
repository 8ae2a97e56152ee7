import Data.Complex
import Data.Fixed (div', mod')
import Data.Ratio

-- >>> (map round [0.5, 1.5, 2.5, -0.5, -2.5], map floor [-0.1, 2], map ceiling [-0.1, 2.1], properFraction (-3.75))
-- ([0,2,2,0,-2],[-1,2],[0,3],(-3,-0.75))
-- >>> (map round [1 % 2, 3 % 2, -5 % 2, 7 % 3], floor (-1 % 3), ceiling (1 % 3), properFraction (-7 % 2))
-- ([0,2,-2,2],-1,1,(-3,(-1) % 2))
-- >>> (decodeFloat 1.5, exponent 8, significand 8, scaleFloat 3 1.5, encodeFloat 3 (-1), floatDigits (1 :: Float), floatRange 1)
-- ((6755399441055744,-52),4,0.5,12.0,1.5,24,(-1021,1024))
-- >>> (toRational 0.1, toRational (0.75 :: Float), fromRational (1 % 3) :: Float, realToFrac (1 % 8), toRational 1e20)
-- (3602879701896397 % 36028797018963968,3 % 4,0.33333334,0.125,100000000000000000000 % 1)
-- >>> (2 ^^ (-2), 1.1 ^ 13, 2 ** 0.5, logBase 10 1000, 1 / 0, -1 / 0, isNaN (0 / 0), negate 0 :: Double, Just (-0.0), pi :: Float)
-- (0.25,3.452271214393103,1.4142135623730951,2.9999999999999996,Infinity,-Infinity,True,-0.0,Just (-0.0),3.1415927)
-- >>> (sum [0.1, 0.2, 0.3], product [1.1, 1.2, 1.3], maximum [1, 0 / 0, 2], minimum [0 / 0, 1], signum (-0.0), atan2 (-0.0) (-1))
-- (0.6000000000000001,1.7160000000000002,2.0,1.0,-0.0,-3.141592653589793)
-- >>> (approxRational pi 0.001, approxRational (-0.333) 0.01, approxRational 0.1 1, approxRational 2.5 0, 3 % (-6), recip (-2 % 3))
-- (201 % 64,(-1) % 3,0 % 1,5 % 2,(-1) % 2,(-3) % 2)
-- >>> (5.5 `mod'` 2, (-1) `mod'` 360 :: Double, 7.5 `div'` 2)
-- (1.5,359.0,3)
-- >>> ((1 :+ 2) * (3 :+ 4), (1 :+ 2) / (3 :+ 4), magnitude (3 :+ 4), sqrt ((-4) :+ 0), conjugate (1 :+ 1), polar (0 :+ 2), exp (0 :+ pi))
-- ((-5.0) :+ 10.0,0.44 :+ 8.0e-2,5.0,0.0 :+ 2.0,1 :+ (-1),(2.0,1.5707963267948966),(-1.0) :+ 1.2246467991473532e-16)
-- >>> (quotRem (-7) 2, divMod 7 (-2), lcm 21 6, subtract 1 5, even (-2), (-2) ^ 3, 1 ^ (10 ^ 30))
-- ((-3,-1),(-4,-1),42,4,True,-8,1)
-- >>> 2 ^ (-1)
-- *** Exception: Negative exponent
-- >>> 1 % 0
-- *** Exception: Ratio has zero denominator
