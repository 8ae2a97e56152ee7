{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- The types behind mutable arrays. Each is an immutable array of variables.
module Lazystep.MutableArray where

import Control.Monad.ST
import Data.Array
import Lazystep.Base (IORef, newIORef, readIORef, unsafeCoerce, writeIORef)
import Lazystep.IArray

-- Arrays for ST and for IO. The unboxed ones evaluate an element when it is written.
newtype STArray s i e = STArray (Array i (IORef e))
newtype STUArray s i e = STUArray (Array i (IORef e))
newtype IOArray i e = IOArray (Array i (IORef e))
newtype IOUArray i e = IOUArray (Array i (IORef e))

-- Arrays of type a, with elements of type e, that can be changed in the monad m.
class Monad m => MArray a e m where
  -- Makes an array of a list's elements, in order of index.
  {-# ACTION #-}
  newListArray :: Ix i => (i, i) -> [e] -> m (a i e)
  -- The least and greatest index.
  getBounds :: Ix i => a i e -> m (i, i)
  -- The element at an index.
  {-# ACTION #-}
  readArray :: Ix i => a i e -> i -> m e
  -- Replaces the element at an index.
  {-# ACTION #-}
  writeArray :: Ix i => a i e -> i -> e -> m ()
  newListArray limits xs = unsafeCoerce (variables (listArray limits (xs ++ repeat missing)))
    where missing = error "MArray: undefined array element"
  getBounds a = return (bounds (cellsOf a))
  readArray a i = unsafeCoerce (readIORef $! cellsOf a ! i)
  writeArray a i x = store a i x

instance MArray (STArray s) e (ST s)

instance MArray IOArray e IO

instance IArray UArray e => MArray (STUArray s) e (ST s) where
  newListArray limits xs = newUnboxed storage limits xs
  writeArray a i !x = store a i x

instance IArray UArray e => MArray IOUArray e IO where
  newListArray limits xs = newUnboxed storage limits xs
  writeArray a i !x = store a i x

-- The variables of an array. The machine sees through a newtype, and performs ST as it does IO.
cellsOf :: a i e -> Array i (IORef e)
cellsOf = primitive "coerce"

-- Makes an array of evaluated elements.
newUnboxed :: Ix i => Storage UArray e -> (i, i) -> [e] -> m (a i e)
newUnboxed kind limits xs = unsafeCoerce (variables (boxed (stored kind (listArray limits (padded kind xs)))))

-- Writes an element as it is.
store :: Ix i => a i e -> i -> e -> m ()
store a i x = let !cell = cellsOf a ! i in unsafeCoerce (writeIORef cell x)

-- Makes a variable for each element.
{-# ACTION #-}
variables :: Ix i => Array i e -> IO (Array i (IORef e))
variables elements = mapM newIORef (elems elements) >>= \cells -> return $! listArray (bounds elements) cells

-- The final contents of an unboxed array.
{-# ACTION #-}
freezeUnboxed :: Ix i => STUArray s i e -> ST s (UArray i e)
freezeUnboxed a = unsafeCoerce (contents (cellsOf a))

-- The values in an array of variables.
{-# ACTION #-}
contents :: Ix i => Array i (IORef e) -> IO (Array i e)
contents cells = mapM readIORef (elems cells) >>= \xs -> return $! listArray (bounds cells) xs
