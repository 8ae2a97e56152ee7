-- Mutable variables in ST.
module Data.STRef where

import Control.Monad.ST

-- A mutable variable.
data STRef s a

instance Eq (STRef s a) where
  (==) = primitive "sameRef"

-- Makes a variable.
newSTRef :: a -> ST s (STRef s a)
newSTRef = primitive "newRef"

-- The value in a variable.
readSTRef :: STRef s a -> ST s a
readSTRef = primitive "readRef"

-- Puts a value in a variable, without evaluating it.
writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef = primitive "writeRef"

-- Applies a function to the value in a variable, without evaluating the result.
modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef ref f = do { x <- readSTRef ref; writeSTRef ref (f x) }

-- modifySTRef, evaluating the result.
modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef' ref f = do { x <- readSTRef ref; writeSTRef ref $! f x }
