-- Hashing. The numbers are those of version 1.3.5 of the package, so a hash map lists its entries in the same order.
module Data.Hashable (Hashable (..), hashUsing) where

import Data.Bits
import Data.Int
import Data.List (foldl')
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Ratio (Ratio, denominator, numerator)
import qualified Data.Set as Set
import Data.Word
import qualified Lazystep.Basics as Machine
import Lazystep.Bytes (ByteString (..))
import Lazystep.Sequence (Seq, elements)
import Lazystep.Packed (packedLength, streamed)
import Lazystep.Text (Text (..))

infixl 0 `hashWithSalt`

-- Types whose values can be hashed, so that equal ones have equal hashes. No method needs defining.
class Hashable a where
  {-# ATOMIC #-}
  hashWithSalt :: Int -> a -> Int
  {-# ATOMIC #-}
  hash :: a -> Int
  hashWithSalt salt x = mix salt (fingerprint (Machine.force x))
  hash x = hashWithSalt (-3750763034362895579) x

-- Hashes what a function gives for a value.
hashUsing :: Hashable b => (a -> b) -> Int -> a -> Int
hashUsing f salt x = hashWithSalt salt (f x)

-- A hash of the constructors and numbers in an evaluated value.
fingerprint :: a -> Int
fingerprint = primitive "fingerprint"

-- One round of the Fowler-Noll-Vo hash.
mix :: Int -> Int -> Int
mix salt n = (salt * 1099511628211) `xor` n

-- What sets Just and Right apart.
marker :: Int
marker = 6148914691236517205

-- The bits of a floating-point number, given the width of its exponent.
bitsOf :: RealFloat a => Int -> a -> Int
bitsOf width x = sign .|. shiftL biased fraction .|. (fromInteger (abs digits) .&. (bit fraction - 1))
  where
    (digits, power) = decodeFloat x
    fraction = floatDigits x - 1
    biased = power + fraction + bit (width - 1) - 1
    sign = if x < 0 then bit (width + fraction) else 0

{-# FOR TYPE NUMBER | Int id | Int8 fromIntegral | Int16 fromIntegral | Int32 fromIntegral | Int64 fromIntegral
      | Word fromIntegral | Word8 fromIntegral | Word16 fromIntegral | Word32 fromIntegral | Integer fromInteger
      | Char fromEnum | Bool fromEnum | Ordering fromEnum | () fromEnum #-}
instance Hashable TYPE where
  hash x = NUMBER x
  hashWithSalt salt x = mix salt (NUMBER x)
{-# END #-}

instance Hashable Word64 where
  hashWithSalt salt x = mix salt (fromIntegral x)

instance Hashable Float where
  hash x = if x == 0 then 0 else bitsOf 8 x
  hashWithSalt salt x = mix salt (hash x)

instance Hashable Double where
  hash x = if x == 0 then 0 else hash (fromIntegral (bitsOf 11 x) :: Word64)
  hashWithSalt salt x = mix salt (hash x)

instance Hashable a => Hashable (Ratio a) where
  hash x = hash (numerator x, denominator x)
  hashWithSalt salt x = hashWithSalt salt (numerator x, denominator x)

instance Hashable a => Hashable [a] where
  hashWithSalt salt xs = along salt 0 xs
    where
      along !h !n [] = mix h n
      along !h !n (y:ys) = along (hashWithSalt h y) (n + 1) ys

instance Hashable a => Hashable (NonEmpty a) where
  hashWithSalt salt (x :| xs) = hashWithSalt salt (x, xs)

instance Hashable a => Hashable (Maybe a) where
  hash m = maybe 0 (hashWithSalt marker) m
  hashWithSalt salt m = maybe (mix salt 0) (hashWithSalt (mix salt marker)) m

instance (Hashable a, Hashable b) => Hashable (Either a b) where
  hash e = either (hashWithSalt 0) (hashWithSalt marker) e
  hashWithSalt salt e = either (hashWithSalt (mix salt 0)) (hashWithSalt (mix salt marker)) e

instance (Hashable a, Hashable b) => Hashable (a, b) where
  hash (a, b) = hash a `hashWithSalt` b
  hashWithSalt salt (a, b) = salt `hashWithSalt` a `hashWithSalt` b

instance (Hashable a, Hashable b, Hashable c) => Hashable (a, b, c) where
  hash (a, b, c) = hash (a, b) `hashWithSalt` c
  hashWithSalt salt (a, b, c) = salt `hashWithSalt` (a, b) `hashWithSalt` c

instance (Hashable a, Hashable b, Hashable c, Hashable d) => Hashable (a, b, c, d) where
  hash (a, b, c, d) = hash (a, b, c) `hashWithSalt` d
  hashWithSalt salt (a, b, c, d) = salt `hashWithSalt` (a, b, c) `hashWithSalt` d

instance (Hashable a, Hashable b, Hashable c, Hashable d, Hashable e) => Hashable (a, b, c, d, e) where
  hash (a, b, c, d, e) = hash (a, b, c, d) `hashWithSalt` e
  hashWithSalt salt (a, b, c, d, e) = salt `hashWithSalt` (a, b, c, d) `hashWithSalt` e

instance Hashable ByteString where
  hashWithSalt salt (MkBytes p) = foldl' hashWithSalt (mix salt (packedLength p)) (streamed p)

-- A text is hashed as its bytes in UTF-16.
instance Hashable Text where
  hashWithSalt salt (MkText p) = foldl' (\h u -> mix (mix h (u .&. 255)) (shiftR u 8)) (mix salt (length units)) units
    where
      units = concatMap (split . fromEnum) (streamed p)
      split n = if n < 65536 then [n] else [55232 + shiftR n 10, 56320 + (n .&. 1023)]

instance Hashable a => Hashable (Set.Set a) where
  hashWithSalt salt s = foldl' hashWithSalt (mix salt (Set.size s)) (Set.toList s)

instance (Hashable k, Hashable v) => Hashable (Map.Map k v) where
  hashWithSalt salt m = foldl' hashWithSalt (mix salt (Map.size m)) (Map.toList m)

instance Hashable a => Hashable (Seq a) where
  hashWithSalt salt xs = foldl' hashWithSalt (mix salt (length xs)) (elements xs)
