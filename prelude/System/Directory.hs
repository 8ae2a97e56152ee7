-- Asking about files.
module System.Directory (doesFileExist) where

import Lazystep.IO (request)

-- Whether there is a file at a path.
{-# ACTION #-}
doesFileExist :: FilePath -> IO Bool
doesFileExist path = request "doesFileExist" "fileExists" path "" >>= \reply -> return $! reply == "True"
