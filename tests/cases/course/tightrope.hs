-- Failure, non-determinism and logging as monads.
import Control.Monad
import Control.Monad.Writer

x -: f = f x

lean :: Int -> (Int, Int) -> Either String (Int, Int)
lean n (l, r)
    | abs (l + n - r) < 4 = Right (l + n, r)
    | otherwise           = Left $ "fell with " ++ show (l + n) ++ " on the left"

hops (c, r) = do
    (dc, dr) <- [(1, 2), (2, 1)]
    to@(c', r') <- [(c + s * dc, r + t * dr) | s <- [1, -1], t <- [1, -1]]
    guard (c' `elem` [1..8] && r' `elem` [1..8])
    return to

within n = foldr (<=<) return (replicate n hops)

euclid :: Int -> Int -> Writer [String] Int
euclid a 0 = writer (a, ["done"])
euclid a b = do
    tell [show a ++ " mod " ++ show b]
    euclid b (a `mod` b)

subsets = filterM (const [True, False])

-- >>> (0, 0) -: lean 2 >>= lean 1 >>= lean 3
-- Left "fell with 6 on the left"
-- >>> foldM (flip lean) (0, 0) [1, 1, -3]
-- Right (-1,0)
-- >>> (3, 3) `elem` within 2 (1, 1)
-- False
-- >>> runWriter (euclid 21 15)
-- (3,["21 mod 15","15 mod 6","6 mod 3","done"])
-- >>> subsets "abc"
-- ["abc","ab","ac","a","bc","b","c",""]
-- >>> (do { a <- (* 2); b <- (+ 10); return (a + b) }) 3
-- 19
