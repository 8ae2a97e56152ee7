{-# LANGUAGE NoImplicitPrelude #-}
-- Enumerations and ranges. A range gives its first element and a shorter range in one step.
module Lazystep.Enum where

import Lazystep.Basics
import Lazystep.List
import Lazystep.Num
import Lazystep.Order
import Lazystep.Types

-- Types with a least and a greatest value.
class Bounded a where
  {-# ATOMIC #-}
  minBound :: a
  {-# ATOMIC #-}
  maxBound :: a

-- Types whose values can be counted through. Define toEnum and fromEnum.
class Enum a where
  {-# ATOMIC #-}
  succ :: a -> a
  {-# ATOMIC #-}
  pred :: a -> a
  {-# ATOMIC #-}
  toEnum :: Int -> a
  {-# ATOMIC #-}
  fromEnum :: a -> Int
  {-# ATOMIC #-}
  enumFrom :: a -> [a]
  {-# ATOMIC #-}
  enumFromThen :: a -> a -> [a]
  {-# ATOMIC #-}
  enumFromTo :: a -> a -> [a]
  {-# ATOMIC #-}
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum $! fromEnum x + 1
  pred x = toEnum $! fromEnum x - 1
  enumFrom x = map toEnum [fromEnum x ..]
  enumFromThen x y = map toEnum [fromEnum x, fromEnum y ..]
  enumFromTo x limit = map toEnum [fromEnum x .. fromEnum limit]
  enumFromThenTo x y limit = map toEnum [fromEnum x, fromEnum y .. fromEnum limit]

instance Bounded Int where
  minBound = -9223372036854775808
  maxBound = 9223372036854775807

instance Enum Int where
  succ 9223372036854775807 = error "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
  succ n = n + 1
  pred (-9223372036854775808) = error "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
  pred n = n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom 9223372036854775807 = [9223372036854775807]
  enumFrom n = let !next = n + 1 in n : [next ..]
  enumFromTo n limit
    | n < limit = let !next = n + 1 in n : [next .. limit]
    | n == limit = [n]
    | otherwise = []
  enumFromThen m n
    | (next >= n) == (n >= m) = m : [n, next ..]
    | otherwise = [m, n]
    where next = n + (n - m)
  enumFromThenTo m n limit = sizedFromThenTo m n limit

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = primitive "toInteger"
  fromEnum = primitive "toInt"
  enumFrom n = let !next = n + 1 in n : [next ..]
  enumFromTo n limit
    | n < limit = let !next = n + 1 in n : [next .. limit]
    | n == limit = [n]
    | otherwise = []
  enumFromThen m n = let !next = n + (n - m) in m : [n, next ..]
  enumFromThenTo m n limit
    | if n >= m then n <= limit else n >= limit = let !next = n + (n - m) in m : [n, next .. limit]
    | if n >= m then m <= limit else m >= limit = [m]
    | otherwise = []

-- [m, n .. limit] for a type of fixed size, where the next element may wrap round.
sizedFromThenTo :: (Ord a, Num a, Enum a) => a -> a -> a -> [a]
sizedFromThenTo m n limit
  | n >= m = if n <= limit then continueIf (next >= n) else [m | m <= limit]
  | otherwise = if n >= limit then continueIf (next < n) else [m | m >= limit]
  where
    next = n + (n - m)
    continueIf True = m : [n, next .. limit]
    continueIf False = [m, n]

instance Bounded Char where
  minBound = '\0'
  maxBound = '\1114111'

instance Enum Char where
  succ '\1114111' = error "Prelude.Enum.Char.succ: bad argument"
  succ c = uncheckedChr (ord c + 1)
  pred '\0' = error "Prelude.Enum.Char.pred: bad argument"
  pred c = uncheckedChr (ord c - 1)
  toEnum n = chr n
  fromEnum = primitive "toInt"
  enumFrom '\1114111' = "\1114111"
  enumFrom c = let !next = succ c in c : [next ..]
  enumFromTo c limit
    | c < limit = let !next = succ c in c : [next .. limit]
    | c == limit = [c]
    | otherwise = []
  enumFromThen c d = [c, d .. if d >= c then maxBound else minBound]

-- The code point of a character.
ord :: Char -> Int
ord = primitive "toInt"

-- The character with a code point.
{-# ATOMIC #-}
chr :: Int -> Char
chr n
  | n < 0 = error ("Prelude.chr: bad argument: (" ++ showNumber n ++ ")")
  | n > 1114111 = error ("Prelude.chr: bad argument: " ++ showNumber n)
  | otherwise = uncheckedChr n

-- chr, for a number that is known to be in range.
uncheckedChr :: Int -> Char
uncheckedChr = primitive "toChar"

instance Enum () where
  succ _ = error "Prelude.Enum.().succ: bad argument"
  pred _ = error "Prelude.Enum.().pred: bad argument"
  toEnum 0 = ()
  toEnum _ = error "Prelude.Enum.().toEnum: bad argument"
  fromEnum () = 0
  enumFrom () = [()]
  enumFromThen () () = repeat ()

instance Enum Bool where
  succ False = True
  succ True = error "Prelude.Enum.Bool.succ: bad argument"
  pred True = False
  pred False = error "Prelude.Enum.Bool.pred: bad argument"
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = error "Prelude.Enum.Bool.toEnum: bad argument"
  fromEnum b = tag b
  enumFrom b = [b .. True]
  enumFromTo False True = [False, True]
  enumFromTo b limit = if b == limit then [b] else []
  enumFromThen b c = [b, c .. c >= b]

instance Enum Ordering where
  succ LT = EQ
  succ EQ = GT
  succ GT = error "Prelude.Enum.Ordering.succ: bad argument"
  pred GT = EQ
  pred EQ = LT
  pred LT = error "Prelude.Enum.Ordering.pred: bad argument"
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = error "Prelude.Enum.Ordering.toEnum: bad argument"
  fromEnum o = tag o
  enumFrom o = [o .. GT]
  enumFromThen o p = [o, p .. if p >= o then GT else LT]

deriving instance Bounded ()
deriving instance Bounded Bool
deriving instance Bounded Ordering
