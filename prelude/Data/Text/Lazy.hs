-- Lazy texts. They are the strict ones here, with Int64 for their lengths.
module Data.Text.Lazy (module Data.Text.Lazy, module Data.Text) where

import Prelude (Char, fromIntegral)
import Data.Int (Int64)
import Data.Text hiding (chunksOf, count, drop, dropEnd, index, length, replicate, splitAt, take, takeEnd)
import qualified Data.Text as Strict

-- The strict text with the same characters.
toStrict :: Text -> Text
toStrict t = t

-- The lazy text with the same characters.
fromStrict :: Text -> Text
fromStrict t = t

-- Joins strict texts.
{-# ATOMIC #-}
fromChunks :: [Text] -> Text
fromChunks ts = concat ts

-- The number of characters.
{-# ATOMIC #-}
length :: Text -> Int64
length t = fromIntegral (Strict.length t)

-- How often the first text occurs in the second.
{-# ATOMIC #-}
count :: Text -> Text -> Int64
count part t = fromIntegral (Strict.count part t)

-- The character at a position, counting from 0.
{-# ATOMIC #-}
index :: Text -> Int64 -> Char
index t i = Strict.index t (fromIntegral i)

-- n copies of a text.
{-# ATOMIC #-}
replicate :: Int64 -> Text -> Text
replicate n t = Strict.replicate (fromIntegral n) t

-- The first n characters.
{-# ATOMIC #-}
take :: Int64 -> Text -> Text
take n t = Strict.take (fromIntegral n) t

-- The last n characters.
{-# ATOMIC #-}
takeEnd :: Int64 -> Text -> Text
takeEnd n t = Strict.takeEnd (fromIntegral n) t

-- All but the first n characters.
{-# ATOMIC #-}
drop :: Int64 -> Text -> Text
drop n t = Strict.drop (fromIntegral n) t

-- All but the last n characters.
{-# ATOMIC #-}
dropEnd :: Int64 -> Text -> Text
dropEnd n t = Strict.dropEnd (fromIntegral n) t

-- The first n characters, and the others.
{-# ATOMIC #-}
splitAt :: Int64 -> Text -> (Text, Text)
splitAt n t = Strict.splitAt (fromIntegral n) t

-- Pieces of n characters. The last may be shorter.
{-# ATOMIC #-}
chunksOf :: Int64 -> Text -> [Text]
chunksOf n t = Strict.chunksOf (fromIntegral n) t
