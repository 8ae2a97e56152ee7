{-# LANGUAGE ExistentialQuantification, RankNTypes, GADTs, StandaloneDeriving, TypeApplications #-}
{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts, UndecidableInstances #-}
-- Overloading in its less usual places: constructors, arguments, local functions and groups.
module Dictionaries where

import Control.Monad.ST
import Data.STRef
import Data.Typeable

data Shown = forall a. (Show a, Ord a) => Shown a a

instance Show Shown where
  show (Shown x y) = show (max x y)

data Expr a where
  Number :: Int -> Expr Int
  If :: Expr Bool -> Expr a -> Expr a -> Expr a
  Equal :: Eq b => Expr b -> Expr b -> Expr Bool
  Pair :: Expr a -> Expr b -> Expr (a, b)

deriving instance Show (Expr a)

eval :: Expr a -> a
eval (Number n) = n + 0
eval (If c x y) = if eval c then eval x else eval y
eval (Equal x y) = eval x == eval y
eval (Pair x y) = (eval x, eval y)

both :: (forall a. Show a => a -> String) -> String
both f = f 'a' ++ f [True]

class Collection c e | c -> e where
  add :: e -> c -> c
  items :: c -> [e]

instance Collection [a] a where
  add = (:)
  items = id

newtype Reversed c = Reversed c

instance Collection c e => Collection (Reversed c) e where
  add x (Reversed c) = Reversed (add x c)
  items (Reversed c) = reverse (items c)

newtype Fix f = In (f (Fix f))

deriving instance Show (f (Fix f)) => Show (Fix f)

ping n = if n == 0 then [] else show n : pong (n - 1)
pong n = if n < 1 then [] else ping (n - 1)

labels :: (Show a, Integral a) => a -> [String]
labels x = [once x, twice x, twice 1.5, down x] ++ [inner s | s <- [Shown 1 2, Shown 'b' 'a']]
  where
    once y = show (y + 1)
    twice y = show [y, y * 2]
    down 0 = "0"
    down n = once n ++ down (n `div` 2)
    inner (Shown p q) = let pick a b = show (min a b) in pick p q

total :: Num a => [a] -> a
total xs = runST $ do
  sofar <- newSTRef 0
  mapM_ (modifySTRef sofar . (+)) xs
  readSTRef sofar

-- >>> [Shown 1 2, Shown "b" "a"]
-- [2,"b"]
-- >>> let e = If (Equal (Pair (Number 1) (Number 2)) (Pair (Number 1) (Number 2))) (Number 3) (Number 4) in (eval e, e)
-- (3,If (Equal (Pair (Number 1) (Number 2)) (Pair (Number 1) (Number 2))) (Number 3) (Number 4))
-- >>> (both show, both (\x -> show (x, x)))
-- ("'a'[True]","('a','a')([True],[True])")
-- >>> items (add 1 (add 2 (Reversed [3])))
-- [3,2,1]
-- >>> (ping 4, pong 3.5)
-- (["4","2"],["2.5","0.5"])
-- >>> labels 5
-- ["6","[5,10]","[1.5,3.0]","6320","1","'a'"]
-- >>> total [1.5, 2]
-- 3.5
-- >>> (typeOf (Just [(1, 'a')]), typeOf not, typeOf (Just (Just ())), typeOf "")
-- (Maybe [(Integer,Char)],Bool -> Bool,Maybe (Maybe ()),[Char])
-- >>> (length [], show mempty, maximum [[], []])
-- (0,"()",[])
-- >>> return "printed"
-- "printed"
-- >>> return ()
-- >>> mempty
-- ()
-- >>> let n = 5 in (n, n / 2)
-- (5,2.5)
-- >>> let fibs = 0 : 1 : zipWith (+) fibs (tail fibs) in (fibs !! 90, length (take 5 fibs))
-- (2880067194370816120,5)
-- >>> In [In [], In [In []]]
-- In [In [],In [In []]]
