-- Pauses and shared variables. There are no threads.
module Control.Concurrent (threadDelay, module Control.Concurrent.MVar) where

import Control.Concurrent.MVar

-- Returns at once: a stepped program sets its own pace.
{-# ACTION #-}
threadDelay :: Int -> IO ()
threadDelay _ = return ()
