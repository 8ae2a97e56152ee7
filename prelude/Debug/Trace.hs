-- Messages from pure code, written to standard error when a value is needed.
module Debug.Trace where

import Lazystep.Base (evaluated, unsafePerformIO, writeString)

-- Writes a message.
{-# ACTION #-}
traceIO :: String -> IO ()
traceIO message = writeString 2 (evaluated message ++ "\n")

-- Writes a message, and gives the second argument.
trace :: String -> a -> a
trace message x = unsafePerformIO (traceIO message) `seq` x

-- Writes a string, and gives it.
traceId :: String -> String
traceId s = trace s s

-- Writes the first argument, and gives the second.
traceShow :: Show a => a -> b -> b
traceShow x y = trace (show x) y

-- Writes a value, and gives it.
traceShowId :: Show a => a -> a
traceShowId x = trace (show x) x

-- trace as a statement in a do block.
traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

-- traceShow as a statement in a do block.
traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM x = traceM (show x)

-- The same as trace.
traceStack :: String -> a -> a
traceStack message x = trace message x
