-- Signed whole numbers of fixed size, which wrap round.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Data.Bits
import Lazystep.Base
import Lazystep.Ix

data Int8

instance Eq Int8 where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Int8 where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"

instance Num Int8 where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toInt8"

instance Bounded Int8 where
  minBound = -128
  maxBound = 127

instance Enum Int8 where
  succ n = sizedSucc n
  pred n = sizedPred n
  toEnum n = sizedToEnum n
  fromEnum n = sizedFromEnum n
  enumFrom n = [n .. maxBound]
  enumFromTo n limit = sizedFromTo n limit
  enumFromThen m n = [m, n .. if n >= m then maxBound else minBound]
  enumFromThenTo m n limit = sizedFromThenTo m n limit

instance Real Int8 where
  toRational n = toInteger n :% 1

instance Integral Int8 where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)

instance Show Int8 where
  showsPrec d n rest = showsNumber d n rest

instance Read Int8 where
  readsPrec _ s = readsIntegral s

instance Bits Int8 where
  (.&.) = primitive "and"
  (.|.) = primitive "or"
  xor = primitive "xor"
  complement = primitive "complement"
  shiftL = primitive "shiftL"
  shiftR = primitive "shiftR"
  popCount = primitive "popCount"
  bit i = shiftL 1 i
  bitSizeMaybe _ = Just 8
  isSigned _ = True

instance FiniteBits Int8 where
  finiteBitSize _ = 8

instance Ix Int8 where
  range (low, high) = [low .. high]
  index limits i = enumIndex "Int8" limits i
  inRange (low, high) i = low <= i && i <= high

data Int16

instance Eq Int16 where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Int16 where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"

instance Num Int16 where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toInt16"

instance Bounded Int16 where
  minBound = -32768
  maxBound = 32767

instance Enum Int16 where
  succ n = sizedSucc n
  pred n = sizedPred n
  toEnum n = sizedToEnum n
  fromEnum n = sizedFromEnum n
  enumFrom n = [n .. maxBound]
  enumFromTo n limit = sizedFromTo n limit
  enumFromThen m n = [m, n .. if n >= m then maxBound else minBound]
  enumFromThenTo m n limit = sizedFromThenTo m n limit

instance Real Int16 where
  toRational n = toInteger n :% 1

instance Integral Int16 where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)

instance Show Int16 where
  showsPrec d n rest = showsNumber d n rest

instance Read Int16 where
  readsPrec _ s = readsIntegral s

instance Bits Int16 where
  (.&.) = primitive "and"
  (.|.) = primitive "or"
  xor = primitive "xor"
  complement = primitive "complement"
  shiftL = primitive "shiftL"
  shiftR = primitive "shiftR"
  popCount = primitive "popCount"
  bit i = shiftL 1 i
  bitSizeMaybe _ = Just 16
  isSigned _ = True

instance FiniteBits Int16 where
  finiteBitSize _ = 16

instance Ix Int16 where
  range (low, high) = [low .. high]
  index limits i = enumIndex "Int16" limits i
  inRange (low, high) i = low <= i && i <= high

data Int32

instance Eq Int32 where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Int32 where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"

instance Num Int32 where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toInt32"

instance Bounded Int32 where
  minBound = -2147483648
  maxBound = 2147483647

instance Enum Int32 where
  succ n = sizedSucc n
  pred n = sizedPred n
  toEnum n = sizedToEnum n
  fromEnum n = sizedFromEnum n
  enumFrom n = [n .. maxBound]
  enumFromTo n limit = sizedFromTo n limit
  enumFromThen m n = [m, n .. if n >= m then maxBound else minBound]
  enumFromThenTo m n limit = sizedFromThenTo m n limit

instance Real Int32 where
  toRational n = toInteger n :% 1

instance Integral Int32 where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)

instance Show Int32 where
  showsPrec d n rest = showsNumber d n rest

instance Read Int32 where
  readsPrec _ s = readsIntegral s

instance Bits Int32 where
  (.&.) = primitive "and"
  (.|.) = primitive "or"
  xor = primitive "xor"
  complement = primitive "complement"
  shiftL = primitive "shiftL"
  shiftR = primitive "shiftR"
  popCount = primitive "popCount"
  bit i = shiftL 1 i
  bitSizeMaybe _ = Just 32
  isSigned _ = True

instance FiniteBits Int32 where
  finiteBitSize _ = 32

instance Ix Int32 where
  range (low, high) = [low .. high]
  index limits i = enumIndex "Int32" limits i
  inRange (low, high) i = low <= i && i <= high

data Int64

instance Eq Int64 where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Int64 where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"

instance Num Int64 where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toInt"

instance Bounded Int64 where
  minBound = -9223372036854775808
  maxBound = 9223372036854775807

instance Enum Int64 where
  succ n = sizedSucc n
  pred n = sizedPred n
  toEnum n = sizedToEnum n
  fromEnum n = sizedFromEnum n
  enumFrom n = [n .. maxBound]
  enumFromTo n limit = sizedFromTo n limit
  enumFromThen m n = [m, n .. if n >= m then maxBound else minBound]
  enumFromThenTo m n limit = sizedFromThenTo m n limit

instance Real Int64 where
  toRational n = toInteger n :% 1

instance Integral Int64 where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)

instance Show Int64 where
  showsPrec d n rest = showsNumber d n rest

instance Read Int64 where
  readsPrec _ s = readsIntegral s

instance Bits Int64 where
  (.&.) = primitive "and"
  (.|.) = primitive "or"
  xor = primitive "xor"
  complement = primitive "complement"
  shiftL = primitive "shiftL"
  shiftR = primitive "shiftR"
  popCount = primitive "popCount"
  bit i = shiftL 1 i
  bitSizeMaybe _ = Just 64
  isSigned _ = True

instance FiniteBits Int64 where
  finiteBitSize _ = 64

instance Ix Int64 where
  range (low, high) = [low .. high]
  index limits i = enumIndex "Int64" limits i
  inRange (low, high) i = low <= i && i <= high
