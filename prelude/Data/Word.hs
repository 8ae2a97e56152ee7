-- Unsigned whole numbers of fixed size, which wrap round.
module Data.Word (Word, Word8, Word16, Word32, Word64) where

import Data.Bits
import Lazystep.Base
import Lazystep.Ix

data Word8

instance Eq Word8 where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Word8 where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"

instance Num Word8 where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toWord8"

instance Bounded Word8 where
  minBound = 0
  maxBound = 255

instance Enum Word8 where
  succ n = sizedSucc n
  pred n = sizedPred n
  toEnum n = sizedToEnum n
  fromEnum n = sizedFromEnum n
  enumFrom n = [n .. maxBound]
  enumFromTo n limit = sizedFromTo n limit
  enumFromThen m n = [m, n .. if n >= m then maxBound else minBound]
  enumFromThenTo m n limit = sizedFromThenTo m n limit

instance Real Word8 where
  toRational n = toInteger n :% 1

instance Integral Word8 where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)

instance Show Word8 where
  showsPrec d n rest = showsNumber d n rest

instance Read Word8 where
  readsPrec _ s = readsIntegral s

instance Bits Word8 where
  (.&.) = primitive "and"
  (.|.) = primitive "or"
  xor = primitive "xor"
  complement = primitive "complement"
  shiftL = primitive "shiftL"
  shiftR = primitive "shiftR"
  popCount = primitive "popCount"
  bit i = shiftL 1 i
  bitSizeMaybe _ = Just 8
  isSigned _ = False

instance FiniteBits Word8 where
  finiteBitSize _ = 8

instance Ix Word8 where
  range (low, high) = [low .. high]
  index limits i = enumIndex "Word8" limits i
  inRange (low, high) i = low <= i && i <= high

data Word16

instance Eq Word16 where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Word16 where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"

instance Num Word16 where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toWord16"

instance Bounded Word16 where
  minBound = 0
  maxBound = 65535

instance Enum Word16 where
  succ n = sizedSucc n
  pred n = sizedPred n
  toEnum n = sizedToEnum n
  fromEnum n = sizedFromEnum n
  enumFrom n = [n .. maxBound]
  enumFromTo n limit = sizedFromTo n limit
  enumFromThen m n = [m, n .. if n >= m then maxBound else minBound]
  enumFromThenTo m n limit = sizedFromThenTo m n limit

instance Real Word16 where
  toRational n = toInteger n :% 1

instance Integral Word16 where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)

instance Show Word16 where
  showsPrec d n rest = showsNumber d n rest

instance Read Word16 where
  readsPrec _ s = readsIntegral s

instance Bits Word16 where
  (.&.) = primitive "and"
  (.|.) = primitive "or"
  xor = primitive "xor"
  complement = primitive "complement"
  shiftL = primitive "shiftL"
  shiftR = primitive "shiftR"
  popCount = primitive "popCount"
  bit i = shiftL 1 i
  bitSizeMaybe _ = Just 16
  isSigned _ = False

instance FiniteBits Word16 where
  finiteBitSize _ = 16

instance Ix Word16 where
  range (low, high) = [low .. high]
  index limits i = enumIndex "Word16" limits i
  inRange (low, high) i = low <= i && i <= high

data Word32

instance Eq Word32 where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Word32 where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"

instance Num Word32 where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toWord32"

instance Bounded Word32 where
  minBound = 0
  maxBound = 4294967295

instance Enum Word32 where
  succ n = sizedSucc n
  pred n = sizedPred n
  toEnum n = sizedToEnum n
  fromEnum n = sizedFromEnum n
  enumFrom n = [n .. maxBound]
  enumFromTo n limit = sizedFromTo n limit
  enumFromThen m n = [m, n .. if n >= m then maxBound else minBound]
  enumFromThenTo m n limit = sizedFromThenTo m n limit

instance Real Word32 where
  toRational n = toInteger n :% 1

instance Integral Word32 where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)

instance Show Word32 where
  showsPrec d n rest = showsNumber d n rest

instance Read Word32 where
  readsPrec _ s = readsIntegral s

instance Bits Word32 where
  (.&.) = primitive "and"
  (.|.) = primitive "or"
  xor = primitive "xor"
  complement = primitive "complement"
  shiftL = primitive "shiftL"
  shiftR = primitive "shiftR"
  popCount = primitive "popCount"
  bit i = shiftL 1 i
  bitSizeMaybe _ = Just 32
  isSigned _ = False

instance FiniteBits Word32 where
  finiteBitSize _ = 32

instance Ix Word32 where
  range (low, high) = [low .. high]
  index limits i = enumIndex "Word32" limits i
  inRange (low, high) i = low <= i && i <= high

data Word64

instance Eq Word64 where
  (==) = primitive "eq"
  (/=) = primitive "ne"

instance Ord Word64 where
  compare = primitive "compare"
  (<) = primitive "lt"
  (<=) = primitive "le"
  (>) = primitive "gt"
  (>=) = primitive "ge"
  max = primitive "max"
  min = primitive "min"

instance Num Word64 where
  (+) = primitive "add"
  (-) = primitive "subtract"
  (*) = primitive "multiply"
  negate = primitive "negate"
  abs = primitive "abs"
  signum = primitive "signum"
  fromInteger = primitive "toWord"

instance Bounded Word64 where
  minBound = 0
  maxBound = 18446744073709551615

instance Enum Word64 where
  succ n = sizedSucc n
  pred n = sizedPred n
  toEnum n = sizedToEnum n
  fromEnum n = sizedFromEnum n
  enumFrom n = [n .. maxBound]
  enumFromTo n limit = sizedFromTo n limit
  enumFromThen m n = [m, n .. if n >= m then maxBound else minBound]
  enumFromThenTo m n limit = sizedFromThenTo m n limit

instance Real Word64 where
  toRational n = toInteger n :% 1

instance Integral Word64 where
  quot = primitive "quot"
  rem = primitive "rem"
  div = primitive "div"
  mod = primitive "mod"
  gcd = primitive "gcd"
  toInteger = primitive "toInteger"
  quotRem n d = strictPair (quot n d) (rem n d)
  divMod n d = strictPair (div n d) (mod n d)

instance Show Word64 where
  showsPrec d n rest = showsNumber d n rest

instance Read Word64 where
  readsPrec _ s = readsIntegral s

instance Bits Word64 where
  (.&.) = primitive "and"
  (.|.) = primitive "or"
  xor = primitive "xor"
  complement = primitive "complement"
  shiftL = primitive "shiftL"
  shiftR = primitive "shiftR"
  popCount = primitive "popCount"
  bit i = shiftL 1 i
  bitSizeMaybe _ = Just 64
  isSigned _ = False

instance FiniteBits Word64 where
  finiteBitSize _ = 64

instance Ix Word64 where
  range (low, high) = [low .. high]
  index limits i = enumIndex "Word64" limits i
  inRange (low, high) i = low <= i && i <= high
