-- Pauses. There are no threads.
module Control.Concurrent (threadDelay) where

-- Returns at once: a stepped program sets its own pace.
{-# ACTION #-}
threadDelay :: Int -> IO ()
threadDelay _ = return ()
