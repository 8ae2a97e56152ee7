-- foldr, foldl and foldl'
-- Watch: `foldl` builds the whole product before it multiplies anything; `foldl'` multiplies as it goes.
import Data.List (foldl')

-- >>> foldl (*) 1 [2,3,4]
-- 24
-- >>> foldl' (*) 1 [2,3,4]
-- 24
-- >>> foldr (*) 1 [2,3,4]
-- 24
-- >>> anyEven [1 ..]
-- True

anyEven :: [Int] -> Bool
anyEven xs = foldr (\x rest -> even x || rest) False xs
