-- The conditionals of the C preprocessor.
{-# LANGUAGE CPP #-}
module Preprocessor where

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
-- >>> steps
-- 1
-- 4
