-- Actions inside pure code.
module System.IO.Unsafe (unsafePerformIO, unsafeInterleaveIO) where

import Lazystep.IO (unsafePerformIO)

-- Puts an action off until its result is needed.
unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = return () >>= \_ -> return (unsafePerformIO action)
