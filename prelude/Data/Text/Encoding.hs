-- Between texts and bytes.
module Data.Text.Encoding where

import Data.Text (Text, pack)
import Lazystep.Bytes
import Lazystep.Text (stringOf)

-- A text in UTF-8.
{-# ATOMIC #-}
encodeUtf8 :: Text -> ByteString
encodeUtf8 t = encoded (stringOf t)

-- The text in some UTF-8, which must be valid.
{-# ATOMIC #-}
decodeUtf8 :: ByteString -> Text
decodeUtf8 b = maybe (error "decodeUtf8: the bytes are not UTF-8") pack (sequence (decoded b))

-- A character for each byte.
{-# ATOMIC #-}
decodeLatin1 :: ByteString -> Text
decodeLatin1 b = pack (charactersOf b)
