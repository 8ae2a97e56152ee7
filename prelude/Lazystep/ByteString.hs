-- What Data.ByteString and Data.ByteString.Char8 have in common.
module Lazystep.ByteString (ByteString, module Lazystep.ByteString) where

import Prelude (Bool, FilePath, IO, Int, Maybe (..), Monad (..), Monoid (..), Semigroup (..), Ord (..), ($!), (-), (==))
import qualified Data.List as List
import Lazystep.Base (evaluated, strictPair)
import Lazystep.Bytes
import Lazystep.Packed
import qualified System.IO as IO

-- No bytes.
empty :: ByteString
empty = bytesOf ""

-- Whether there are no bytes.
{-# ATOMIC #-}
null :: ByteString -> Bool
null b = length b == 0

-- The number of bytes.
{-# ATOMIC #-}
length :: ByteString -> Int
length (MkBytes p) = packedLength p

-- Some bytes followed by others.
{-# ATOMIC #-}
append :: ByteString -> ByteString -> ByteString
append b c = b <> c

-- Joins some strings of bytes.
{-# ATOMIC #-}
concat :: [ByteString] -> ByteString
concat bs = mconcat bs

-- concat, with a separator between each two.
{-# ATOMIC #-}
intercalate :: ByteString -> [ByteString] -> ByteString
intercalate sep bs = MkBytes (packedJoin (contentsOf sep) (evaluated (List.map contentsOf bs)))

-- All but the first byte.
{-# ATOMIC #-}
tail :: ByteString -> ByteString
tail b = if null b then bytesOf (List.tail "") else drop 1 b

-- All but the last byte.
{-# ATOMIC #-}
init :: ByteString -> ByteString
init b = if null b then bytesOf (List.init "") else take (length b - 1) b

-- The bytes in the opposite order.
{-# ATOMIC #-}
reverse :: ByteString -> ByteString
reverse (MkBytes p) = MkBytes (packedReverse p)

-- The bytes in ascending order.
{-# ATOMIC #-}
sort :: ByteString -> ByteString
sort b = bytesOf (List.sort (charactersOf b))

-- The first n bytes.
{-# ATOMIC #-}
take :: Int -> ByteString -> ByteString
take n (MkBytes p) = MkBytes (packedSlice p 0 n)

-- All but the first n bytes.
{-# ATOMIC #-}
drop :: Int -> ByteString -> ByteString
drop n (MkBytes p) = MkBytes (from n p)

-- The first n bytes, and the others.
{-# ATOMIC #-}
splitAt :: Int -> ByteString -> (ByteString, ByteString)
splitAt n b = strictPair (take n b) (drop n b)

-- Splits into runs of equal bytes.
{-# ATOMIC #-}
group :: ByteString -> [ByteString]
group b = bytesOfAll (List.group (charactersOf b))

-- Whether the second starts with the first.
{-# ATOMIC #-}
isPrefixOf :: ByteString -> ByteString -> Bool
isPrefixOf (MkBytes p) (MkBytes q) = startsWith p q

-- Whether the second ends with the first.
{-# ATOMIC #-}
isSuffixOf :: ByteString -> ByteString -> Bool
isSuffixOf (MkBytes p) (MkBytes q) = endsWith p q

-- Whether the first occurs in the second.
{-# ATOMIC #-}
isInfixOf :: ByteString -> ByteString -> Bool
isInfixOf (MkBytes p) (MkBytes q) = packedFind p q >= 0

-- Writes the text that some bytes stand for in UTF-8.
{-# ACTION #-}
putStr :: ByteString -> IO ()
putStr b = IO.putStr (asText b)

-- Reads a line, without its newline.
{-# ACTION #-}
getLine :: IO ByteString
getLine = IO.getLine >>= \s -> return $! encoded s

-- All the rest of the input.
{-# ACTION #-}
getContents :: IO ByteString
getContents = IO.getContents >>= \s -> return $! encoded s

-- Writes what a function makes of the whole input.
interact :: (ByteString -> ByteString) -> IO ()
interact f = do { input <- getContents; putStr (f input) }

-- The bytes of a text file.
{-# ACTION #-}
readFile :: FilePath -> IO ByteString
readFile path = IO.readFile path >>= \s -> return $! encoded s

-- Replaces the contents of a text file.
{-# ACTION #-}
writeFile :: FilePath -> ByteString -> IO ()
writeFile path b = IO.writeFile path (asText b)

-- Each start of a string, from the empty one.
{-# ATOMIC #-}
inits :: ByteString -> [ByteString]
inits b = evaluated [take n b | n <- [0 .. length b]]

-- Each end of a string, from the whole.
{-# ATOMIC #-}
tails :: ByteString -> [ByteString]
tails b = evaluated [drop n b | n <- [0 .. length b]]

-- The columns of some rows.
{-# ATOMIC #-}
transpose :: [ByteString] -> [ByteString]
transpose bs = bytesOfAll (List.transpose (List.map charactersOf bs))

-- The second without the first at its start, if it is there.
{-# ATOMIC #-}
stripPrefix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix b c = if isPrefixOf b c then Just $! drop (length b) c else Nothing

-- The second without the first at its end, if it is there.
{-# ATOMIC #-}
stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripSuffix b c = if isSuffixOf b c then Just $! take (length c - length b) c else Nothing

-- Splits the second where the first occurs.
{-# ATOMIC #-}
breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring (MkBytes p) b@(MkBytes q) = let !at = packedFind p q in splitAt (if at < 0 then length b else at) b

-- The same bytes.
copy :: ByteString -> ByteString
copy b = b

-- Adds to the end of a text file.
{-# ACTION #-}
appendFile :: FilePath -> ByteString -> IO ()
appendFile path b = IO.appendFile path (asText b)

-- putStr, to a handle.
{-# ACTION #-}
hPutStr :: IO.Handle -> ByteString -> IO ()
hPutStr h b = IO.hPutStr h (asText b)

-- The same as hPutStr.
{-# ACTION #-}
hPut :: IO.Handle -> ByteString -> IO ()
hPut h b = hPutStr h b

-- hPutStr, and a newline.
{-# ACTION #-}
hPutStrLn :: IO.Handle -> ByteString -> IO ()
hPutStrLn h b = IO.hPutStrLn h (asText b)

-- putStr, and a newline.
{-# ACTION #-}
putStrLn :: ByteString -> IO ()
putStrLn b = IO.putStrLn (asText b)

-- getLine, from a handle.
{-# ACTION #-}
hGetLine :: IO.Handle -> IO ByteString
hGetLine h = IO.hGetLine h >>= \s -> return $! encoded s

-- getContents, from a handle.
{-# ACTION #-}
hGetContents :: IO.Handle -> IO ByteString
hGetContents h = IO.hGetContents h >>= \s -> return $! encoded s
