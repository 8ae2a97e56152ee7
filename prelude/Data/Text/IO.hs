-- Input and output of texts. Import this module qualified.
module Data.Text.IO where

import Prelude (FilePath, IO, Monad (..), ($!))
import Data.Text (Text, pack)
import Lazystep.Text (stringOf)
import System.IO (Handle)
import qualified System.IO as IO

-- Writes a text.
{-# ACTION #-}
putStr :: Text -> IO ()
putStr t = IO.putStr (stringOf t)

-- Writes a text and a newline.
{-# ACTION #-}
putStrLn :: Text -> IO ()
putStrLn t = IO.putStrLn (stringOf t)

-- Writes a text to a handle.
{-# ACTION #-}
hPutStr :: Handle -> Text -> IO ()
hPutStr h t = IO.hPutStr h (stringOf t)

-- Writes a text and a newline to a handle.
{-# ACTION #-}
hPutStrLn :: Handle -> Text -> IO ()
hPutStrLn h t = IO.hPutStrLn h (stringOf t)

-- Reads a line, without its newline.
{-# ACTION #-}
getLine :: IO Text
getLine = hGetLine IO.stdin

-- Reads a line from a handle.
{-# ACTION #-}
hGetLine :: Handle -> IO Text
hGetLine h = IO.hGetLine h >>= \s -> return $! pack s

-- All the rest of the input.
{-# ACTION #-}
getContents :: IO Text
getContents = hGetContents IO.stdin

-- All that is left to read from a handle.
{-# ACTION #-}
hGetContents :: Handle -> IO Text
hGetContents h = IO.hGetContents h >>= \s -> return $! pack s

-- Writes what a function makes of the whole input.
interact :: (Text -> Text) -> IO ()
interact f = do { input <- getContents; putStr (f input) }

-- The contents of a file.
{-# ACTION #-}
readFile :: FilePath -> IO Text
readFile path = IO.readFile path >>= \s -> return $! pack s

-- Replaces the contents of a file.
{-# ACTION #-}
writeFile :: FilePath -> Text -> IO ()
writeFile path t = IO.writeFile path (stringOf t)

-- Adds to the end of a file.
{-# ACTION #-}
appendFile :: FilePath -> Text -> IO ()
appendFile path t = IO.appendFile path (stringOf t)
