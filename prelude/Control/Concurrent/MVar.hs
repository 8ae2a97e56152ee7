-- Variables that are full or empty. There is only one thread, so waiting for one is an error.
module Control.Concurrent.MVar (MVar, module Control.Concurrent.MVar) where

import Control.Exception
import Data.IORef
import Data.Maybe (isNothing)
import Lazystep.Shared

-- A full variable.
{-# ACTION #-}
newMVar :: a -> IO (MVar a)
newMVar x = newIORef (Just x) >>= \cell -> return (MVar cell)

-- An empty variable.
{-# ACTION #-}
newEmptyMVar :: IO (MVar a)
newEmptyMVar = newIORef Nothing >>= \cell -> return (MVar cell)

-- The value in a variable, if it is full.
{-# ACTION #-}
tryReadMVar :: MVar a -> IO (Maybe a)
tryReadMVar (MVar cell) = readIORef cell

-- Empties a variable, and gives its value if it had one.
{-# ACTION #-}
tryTakeMVar :: MVar a -> IO (Maybe a)
tryTakeMVar (MVar cell) = readIORef cell >>= \found -> writeIORef cell Nothing >> return found

-- Fills a variable if it is empty, and says whether it was.
{-# ACTION #-}
tryPutMVar :: MVar a -> a -> IO Bool
tryPutMVar (MVar cell) x = readIORef cell >>= maybe (writeIORef cell (Just x) >> return True) (\_ -> return False)

-- Whether a variable is empty.
{-# ACTION #-}
isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar var = tryReadMVar var >>= \found -> return $! isNothing found

-- The value in a full variable.
{-# ACTION #-}
readMVar :: MVar a -> IO a
readMVar var = tryReadMVar var >>= maybe (throwIO BlockedIndefinitelyOnMVar) return

-- Empties a full variable.
{-# ACTION #-}
takeMVar :: MVar a -> IO a
takeMVar var = tryTakeMVar var >>= maybe (throwIO BlockedIndefinitelyOnMVar) return

-- Fills an empty variable.
{-# ACTION #-}
putMVar :: MVar a -> a -> IO ()
putMVar var x = tryPutMVar var x >>= \wasEmpty -> if wasEmpty then return () else throwIO BlockedIndefinitelyOnMVar

-- Replaces the value, and gives the old one.
swapMVar :: MVar a -> a -> IO a
swapMVar var new = modifyMVar var (\old -> return (new, old))

-- Runs an action on the value, with the variable empty meanwhile.
withMVar :: MVar a -> (a -> IO b) -> IO b
withMVar var action = bracket (takeMVar var) (putMVar var) action

-- Changes the value and gives a result. After an exception the value is as it was.
modifyMVar :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar var action = do
  old <- takeMVar var
  (new, result) <- (action old >>= evaluate) `onException` putMVar var old
  putMVar var new
  return result

-- modifyMVar, with no result.
modifyMVar_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ var action = modifyMVar var (\old -> fmap (\new -> (new, ())) (action old))
