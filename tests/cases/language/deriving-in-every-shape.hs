{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving, StandaloneDeriving, FlexibleContexts, UndecidableInstances #-}
-- Derived instances for operators, records, products, functions and newtypes.
module DerivingInEveryShape where

import Control.Monad.State
import Data.Ix

data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)
data Single = Single deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)
data Cell = Cell Colour Int Bool deriving (Eq, Ord, Show, Ix)
data Odd = Odd {(%%) :: Int, next' :: Maybe Odd} | Bare {} | (:+) {l :: Int, r :: Int} | Int `On` Int
  deriving (Eq, Ord, Show, Read)

data Table a = Table Int [(a, Bool, [a])] a Char | Split (Table a) (Maybe [a])
  deriving (Show, Functor, Foldable, Traversable)
newtype Cont r a = Cont ((a -> r) -> r) deriving Functor

data Wrap f a = Wrap (f a)
deriving instance Show (f a) => Show (Wrap f a)

newtype Age = Age Int deriving (Eq, Ord, Show, Enum, Bounded, Ix, Num, Real, Integral)
newtype Metres a = Metres a deriving (Eq, Ord, Show, Num, Fractional, Real, RealFrac)
newtype Log = Log [String] deriving (Show, Semigroup, Monoid)
newtype Counter a = Counter (State Int a) deriving (Functor, Applicative, Monad, MonadState Int)

count :: Counter a -> (a, Int)
count (Counter action) = runState action 0

-- >>> (range (Red, Blue), index (Green, Blue) Blue, inRange (Red, Green) Blue, rangeSize (Blue, Red))
-- ([Red,Green,Blue],1,False,0)
-- >>> (range (Cell Red 1 True, Cell Green 2 True), index (Cell Red 1 False, Cell Blue 3 True) (Cell Green 2 True))
-- ([Cell Red 1 True,Cell Red 2 True,Cell Green 1 True,Cell Green 2 True],9)
-- >>> index (Red, Green) Blue
-- *** Exception: Error in array index
-- >>> ([Single ..], take 2 [Red, Red ..], [Blue, Green ..], range (Single, Single), [minBound .. maxBound :: Colour])
-- ([Single],[Red,Red],[Blue,Green,Red],[Single],[Red,Green,Blue])
-- >>> pred Red
-- *** Exception: pred{Colour}: tried to take `pred' of first tag in enumeration
-- >>> toEnum 3 :: Colour
-- *** Exception: toEnum{Colour}: tag (3) is outside of enumeration's range (0,2)
-- >>> [Odd (-1) (Just Bare), Bare, 1 :+ 2, (-1) `On` 2]
-- [Odd {(%%) = -1, next' = Just Bare},Bare,(:+) {l = 1, r = 2},(-1) `On` 2]
-- >>> let xs = [Odd (-1) (Just (Odd 2 Nothing)), 1 :+ 2, 1 `On` 2] in read (show xs) == xs
-- True
-- >>> (reads "Just Odd {(%%) = 1, next' = Nothing}" :: [(Maybe Odd, String)], reads "((Red))x" :: [(Colour, String)])
-- ([(Just (Odd {(%%) = 1, next' = Nothing}),"")],[(Red,"x")])
-- >>> (Bare < Odd 1 Nothing, compare (1 :+ 2) (1 :+ 3), max Bare (1 `On` 1), Bare /= Bare, 2 :+ 0 >= 1 :+ 9)
-- (False,LT,1 `On` 1,False,True)
-- >>> (Cell Red 1 undefined == Cell Red 2 undefined, Cell Red undefined True < Cell Blue undefined True)
-- (False,True)
-- >>> let t = Split (Table 0 [(1, True, [2, 3])] 4 'x') (Just [5]) in (fmap negate t, foldr (:) [] t, length t)
-- (Split (Table 0 [(-1,True,[-2,-3])] (-4) 'x') (Just [-5]),[1,2,3,4,5],5)
-- >>> foldMap show (Split (Table 0 [(1, True, [2])] 3 'x') (Just [4]))
-- "1234"
-- >>> traverse print (Split (Table 0 [(1, True, [2])] 3 'x') (Just [4]))
-- 1
-- 2
-- 3
-- 4
-- Split (Table 0 [((),True,[()])] () 'x') (Just [()])
-- >>> case fmap (+ 1) (Cont ($ 1)) of Cont run -> run show
-- "2"
-- >>> Wrap [Wrap (Just 'a')]
-- Wrap [Wrap (Just 'a')]
-- >>> (Age 7 `divMod` 2, [Age 1 .. 3], succ (Age 1), sum [Age 1, 2], toInteger (Age 4), range (Age 1, Age 2))
-- ((Age 3,Age 1),[Age 1,Age 2,Age 3],Age 2,Age 3,4,[Age 1,Age 2])
-- >>> (Metres 1 / 4, properFraction (Metres 2.5), round (Metres 3.5))
-- (Metres 0.25,(2,Metres 0.5),4)
-- >>> mconcat [Log ["a"], mempty, Log ["b"]]
-- Log ["a","b"]
-- >>> count (mapM (\x -> modify (+ x) >> get) [1, 2, 3])
-- ([1,3,6],6)
