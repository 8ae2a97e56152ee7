-- Transactions on shared variables. There is only one thread, so a transaction that must wait is an error.
module Control.Concurrent.STM (STM, TVar, module Control.Concurrent.STM) where

import Control.Exception
import Data.IORef
import Lazystep.Alternative
import Lazystep.Shared

-- Runs a transaction, which changes nothing unless it succeeds.
{-# ACTION #-}
atomically :: STM a -> IO a
atomically m = newIORef (return ()) >>= attempt m >>= maybe (throwIO BlockedIndefinitelyOnSTM) return

-- Gives up until some variable changes.
retry :: STM a
retry = empty

-- The first transaction, or the second if the first gives up.
orElse :: STM a -> STM a -> STM a
orElse m n = m <|> n

-- Gives up unless a condition holds.
check :: Bool -> STM ()
check condition = if condition then return () else retry

-- Ends a transaction with an exception.
throwSTM :: Exception e => e -> STM a
throwSTM e = STM (\_ -> throwIO e)

-- A new variable.
newTVar :: a -> STM (TVar a)
newTVar x = STM (\_ -> fmap Just (newTVarIO x))

-- A new variable, outside a transaction.
newTVarIO :: a -> IO (TVar a)
newTVarIO x = fmap TVar (newIORef x)

-- The value in a variable.
readTVar :: TVar a -> STM a
readTVar var = STM (\_ -> fmap Just (readTVarIO var))

-- The value in a variable, outside a transaction.
readTVarIO :: TVar a -> IO a
readTVarIO (TVar cell) = readIORef cell

-- Replaces the value in a variable.
writeTVar :: TVar a -> a -> STM ()
writeTVar (TVar cell) new = STM $ \undo -> do
  old <- readIORef cell
  modifyIORef undo (writeIORef cell old >>)
  fmap Just (writeIORef cell new)

-- Applies a function to the value in a variable.
modifyTVar :: TVar a -> (a -> a) -> STM ()
modifyTVar var f = do { x <- readTVar var; writeTVar var (f x) }

-- modifyTVar, evaluating the result.
modifyTVar' :: TVar a -> (a -> a) -> STM ()
modifyTVar' var f = do { x <- readTVar var; writeTVar var $! f x }

-- Replaces the value, and gives the old one.
swapTVar :: TVar a -> a -> STM a
swapTVar var new = do { old <- readTVar var; writeTVar var new; return old }
