-- Reaching a target with arithmetic on a few numbers.
data Op = Plus | Minus | Times | Over deriving (Eq, Enum, Bounded)

instance Show Op where
   show op = ["+-*/" !! fromEnum op]

data Sum = Num Int | Bin Op Sum Sum

instance Show Sum where
   showsPrec _ (Num n)     = shows n
   showsPrec d (Bin o l r) = showParen (d > 0) $ showsPrec 1 l . shows o . showsPrec 1 r

result :: Op -> Int -> Int -> [Int]
result Plus  a b = [a + b | a <= b]
result Minus a b = [a - b | a > b]
result Times a b = [a * b | 1 < a, a <= b]
result Over  a b = [q | b > 1, (q, 0) <- [a `divMod` b]]

cuts xs = [splitAt i xs | i <- [1 .. length xs - 1]]

sums :: [Int] -> [(Sum, Int)]
sums [n] = [(Num n, n)]
sums ns  = [(Bin o l r, v) | (ls, rs) <- cuts ns
                           , (l, a)   <- sums ls
                           , (r, b)   <- sums rs
                           , o        <- [minBound ..]
                           , v        <- result o a b]

-- >>> [s | (s, 14) <- sums [2,3,4]]
-- [2*(3+4),2+(3*4)]
-- >>> length (sums [8,2,3,1])
-- 17
-- >>> map (show . fst) (sums [6,3])
-- ["6-3","6/3"]
