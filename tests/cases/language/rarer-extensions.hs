{-# LANGUAGE GADTSyntax, MonadComprehensions, NegativeLiterals, StrictData #-}
-- Extensions that change how ordinary syntax is read.
data Pair a b where
  Pair :: x -> y -> Pair x y
  deriving Show

newtype Box a = Box a

negatives = (abs -1, -1 `mod` 3, 3 - 1, max -2.5 -1, [-4, 2])

halves m = [h | n <- m, let h = n `div` 2, even n]

lazily = case Box undefined of Box _ -> "a newtype has no field to force"

-- >>> negatives
-- (1,2,2,-1.0,[-4,2])
-- >>> (halves (Just 4), halves (Just 3), halves [1 .. 4])
-- (Just 2,Nothing,[1,2])
-- >>> case Pair 1 (error "strict field") of Pair a _ -> a
-- *** Exception: strict field
-- >>> (Pair 'a' True, lazily)
-- (Pair 'a' True,"a newtype has no field to force")
