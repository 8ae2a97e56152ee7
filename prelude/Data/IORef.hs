-- Mutable variables in IO.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  ) where

import Lazystep.IO

-- Applies a function to the value in a variable, without evaluating the result.
modifyIORef :: IORef a -> (a -> a) -> IO ()
modifyIORef ref f = do { x <- readIORef ref; writeIORef ref (f x) }

-- modifyIORef, evaluating the result.
modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef' ref f = do { x <- readIORef ref; writeIORef ref $! f x }

-- Changes a variable and gives a result, with one function.
atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef ref f = do { x <- readIORef ref; case f x of (new, result) -> writeIORef ref new >> return result }

-- atomicModifyIORef, evaluating the new value and the result.
atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' ref f = atomicModifyIORef ref (\x -> case f x of (!new, !result) -> (new, result))

-- The same as writeIORef.
atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = primitive "writeRef"
