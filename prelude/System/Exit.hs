-- Ending the program.
module System.Exit (ExitCode (..), exitWith, exitSuccess, exitFailure, die) where

import Lazystep.Exception
import Lazystep.IO (writeString)

deriving instance Read ExitCode

-- Ends the program with an exit code.
{-# ACTION #-}
exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (IOError (IOErrorType "invalid argument") "exitWith" "ExitFailure 0" Nothing)
exitWith code = throwIO code

-- Ends the program with code 0.
{-# ACTION #-}
exitSuccess :: IO a
exitSuccess = exitWith ExitSuccess

-- Ends the program with code 1.
{-# ACTION #-}
exitFailure :: IO a
exitFailure = exitWith (ExitFailure 1)

-- Writes a message to standard error, and ends the program with code 1.
{-# ACTION #-}
die :: String -> IO a
die message = writeString 2 (message ++ "\n") >> exitFailure
