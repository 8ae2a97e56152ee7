{-# LANGUAGE FlexibleInstances #-}
{-# OPTIONS_GHC -fno-warn-missing-methods #-}
-- Infinite streams as power series, and matrices as numbers.
data Stream a = a :> Stream a
infixr 5 :>

instance Show a => Show (Stream a) where
  show = (++ "...") . show . take 10 . list where list (a :> s) = a : list s

instance Functor Stream where fmap f ~(a :> s) = f a :> fmap f s

constant a = let s = a :> s in s
weave (a :> s) t = a :> weave t s

ruler :: Stream Integer
ruler = weave (constant 0) (succ <$> ruler)

x :: Stream Integer
x = 0 :> 1 :> constant 0

instance Num (Stream Integer) where
  fromInteger n = n :> constant 0
  negate = fmap negate
  (a :> s) + (b :> t) = a + b :> s + t
  (a :> s) * u@(b :> t) = a * b :> fmap (a *) t + s * u

instance Fractional (Stream Integer) where
  (a :> s) / (b :> t) = q where q = a `div` b :> fmap (`div` b) (s - q * t)

data Matrix = M !Integer !Integer !Integer !Integer deriving Show

instance Num Matrix where
  M a b c d * M e f g h = M (a*e + b*g) (a*f + b*h) (c*e + d*g) (c*f + d*h)

-- >>> ruler
-- [0,1,0,2,0,1,0,3,0,1]...
-- >>> (1 + x) ^ 4
-- [1,4,6,4,1,0,0,0,0,0]...
-- >>> x / (1 - x - x ^ 2)
-- [0,1,1,2,3,5,8,13,21,34]...
-- >>> M 1 1 1 0 ^ 100
-- M 573147844013817084101 354224848179261915075 354224848179261915075 218922995834555169026
-- >>> abs x
-- *** Exception: No instance nor default method for class operation abs
