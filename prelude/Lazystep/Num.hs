{-# LANGUAGE NoImplicitPrelude #-}
-- Addition, subtraction and multiplication.
module Lazystep.Num where

import Lazystep.Basics
import Lazystep.Order
import Lazystep.Types

infixl 7 *
infixl 6 +, -

-- Numbers. Define (-) or negate, and all the others.
class Num a where
  (+) :: a -> a -> a
  (-) :: a -> a -> a
  (*) :: a -> a -> a
  negate :: a -> a
  abs :: a -> a
  signum :: a -> a
  fromInteger :: Integer -> a
  -- The work of (^), for a positive exponent. It is a method so that Integer can refuse a huge result at once.
  positivePower :: a -> Integer -> a
  x - y = x + negate y
  negate x = 0 - x
  positivePower x 1 = x
  positivePower x 2 = x * x
  positivePower x n
    | integerRem n 2 == 0 = positivePower (x * x) (integerQuot n 2)
    | otherwise = timesPower x (x * x) (integerQuot n 2)

-- z times x to the power n, by repeated squaring.
timesPower :: Num a => a -> a -> Integer -> a
timesPower z x 1 = x * z
timesPower z x n
  | integerRem n 2 == 0 = timesPower z (x * x) (integerQuot n 2)
  | otherwise = timesPower (x * z) (x * x) (integerQuot n 2)

-- quot, before there is a class for it.
integerQuot :: Integer -> Integer -> Integer
integerQuot = primitive "quot"

-- rem, before there is a class for it.
integerRem :: Integer -> Integer -> Integer
integerRem = primitive "rem"

-- Subtraction for sections, since (- 1) is a negative number.
subtract :: Num a => a -> a -> a
subtract x y = y - x

instance Num Int where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toInt"

instance Num Integer where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toInteger"
  positivePower = primitive "powerInteger"
