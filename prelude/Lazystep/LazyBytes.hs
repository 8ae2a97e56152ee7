-- What lazy strings of bytes have that differs from the strict ones, which they are here.
module Lazystep.LazyBytes where

import Prelude (fromIntegral)
import Data.Int (Int64)
import Lazystep.ByteString (ByteString)
import qualified Lazystep.ByteString as Strict

-- The strict string with the same bytes.
toStrict :: ByteString -> ByteString
toStrict b = b

-- The lazy string with the same bytes.
fromStrict :: ByteString -> ByteString
fromStrict b = b

-- Joins strict strings.
{-# ATOMIC #-}
fromChunks :: [ByteString] -> ByteString
fromChunks bs = Strict.concat bs

-- The number of bytes.
{-# ATOMIC #-}
length :: ByteString -> Int64
length b = fromIntegral (Strict.length b)

-- The first n bytes.
{-# ATOMIC #-}
take :: Int64 -> ByteString -> ByteString
take n b = Strict.take (fromIntegral n) b

-- All but the first n bytes.
{-# ATOMIC #-}
drop :: Int64 -> ByteString -> ByteString
drop n b = Strict.drop (fromIntegral n) b

-- The first n bytes, and the others.
{-# ATOMIC #-}
splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitAt n b = Strict.splitAt (fromIntegral n) b
