-- The conditionals of the C preprocessor.
{-# LANGUAGE CPP, Trustworthy #-}
#if __GLASGOW_HASKELL__ >= 800
-- A pragma counts if its branch is taken.
{-# LANGUAGE NegativeLiterals #-}
#else
{-# LANGUAGE StrictData #-}
#endif
module Preprocessor where

import safe qualified Data.Char as C

#if __GLASGOW_HASKELL__ < 710
import Control.Applicative.Old
#endif

#if !MIN_VERSION_base(4,8,0) || defined(DEBUG)
age = "old"
#elif MIN_VERSION_base(4,11,0) && (__GLASGOW_HASKELL__ >= 800)
age = "new"
#else
age = "middling"
#endif

data Box = Box Int

pragmas = (case Box undefined of Box _ -> C.toUpper 'a', -1 `mod` 3)

steps = do
  print 1
#ifdef DEBUG
# ifndef QUIET
  print 2
# else
  print 3
# endif
#endif
  print 4

-- >>> age
-- "new"
-- >>> pragmas
-- ('A',2)
-- >>> steps
-- 1
-- 4
