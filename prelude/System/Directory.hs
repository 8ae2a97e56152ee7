-- Asking about files, and copying them.
module System.Directory (doesFileExist, copyFile, removeFile, renameFile) where

import Lazystep.Exception
import Lazystep.IO (request)

-- Whether there is a file at a path.
{-# ACTION #-}
doesFileExist :: FilePath -> IO Bool
doesFileExist path = request "doesFileExist" "fileExists" path "" >>= \reply -> return $! reply == "True"

-- Copies a text file.
{-# ACTION #-}
copyFile :: FilePath -> FilePath -> IO ()
copyFile from to = readFile from >>= writeFile to

-- Always fails: programs cannot delete files.
{-# ACTION #-}
removeFile :: FilePath -> IO ()
removeFile path = unsupported "removeFile" path

-- Always fails, since it would delete the old file.
{-# ACTION #-}
renameFile :: FilePath -> FilePath -> IO ()
renameFile from _ = unsupported "renameFile" from

-- The failure of a function that would delete a file.
unsupported :: String -> FilePath -> IO a
unsupported place path =
  ioError (IOError (IOErrorType "unsupported operation") place "lazystep does not delete files" (Just path))
