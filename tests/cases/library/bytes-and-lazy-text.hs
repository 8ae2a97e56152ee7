-- Data.ByteString, Data.Text.Lazy, and encoding and reading texts.
{-# LANGUAGE OverloadedStrings #-}
import qualified Data.ByteString as B
import qualified Data.ByteString.Char8 as C
import qualified Data.ByteString.Lazy as L
import qualified Data.Text as T
import Data.Text.Encoding
import qualified Data.Text.Lazy as TL
import Data.Text.Read

table :: C.ByteString
table = "12 -7x\n+3 none\n"

-- >>> map (map C.readInt . C.words) (C.lines table)
-- [[Just (12,""),Just (-7,"x")],[Just (3,""),Nothing]]
-- >>> (B.unpack (B.take 3 table), B.map (+ 200) (B.pack [1, 100]), C.split ' ' table, B.foldl' (+) 0 table)
-- ([49,50,32],"\201,",["12","-7x\n+3","none\n"],161)
-- >>> encodeUtf8 (T.pack "a\233\8364\128512")
-- "a\195\169\226\130\172\240\159\152\128"
-- >>> decodeUtf8 (encodeUtf8 (T.pack "a\233\8364\128512"))
-- "a\233\8364\128512"
-- >>> C.putStrLn (C.unwords (map C.reverse (C.words table)))
-- 21 x7- 3+ enon
-- >>> (L.length (L.fromStrict table), L.toStrict (L.drop 12 (L.fromStrict table)), C.pack "\256")
-- (15,"ne\n","\NUL")
-- >>> TL.toStrict (TL.take 5 (TL.replicate 3 (TL.pack "ab")))
-- "ababa"
-- >>> (signed decimal (T.pack "-12a"), decimal (T.pack "x"), hexadecimal (T.pack "0xFFg"), double (T.pack "1.5e2."))
-- (Right (-12,"a"),Left "input does not start with a digit",Right (255,"g"),Right (150.0,"."))
-- >>> T.breakOnAll (T.pack "::") (T.pack "a::b::")
-- [("a","::b::"),("a::b","::")]
