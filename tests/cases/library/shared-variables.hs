-- MVar and STM with one thread.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception

withdraw account n = do { modifyTVar account (subtract n); left <- readTVar account; check (left >= 0) }

-- >>> do { v <- newMVar 1; modifyMVar_ v (return . (+ 1)); a <- takeMVar v; b <- tryTakeMVar v; putMVar v 5; c <- tryPutMVar v 6; d <- readMVar v; return (a, b, c, d) }
-- (2,Nothing,False,5)
-- >>> do { a <- newTVarIO 10; atomically (withdraw a 20 `orElse` withdraw a 3); readTVarIO a }
-- 7
-- >>> do { a <- newTVarIO 10; r <- try (atomically (withdraw a 1 >> throwSTM Overflow)); n <- readTVarIO a; return (r :: Either ArithException (), n) }
-- (Left arithmetic overflow,10)
