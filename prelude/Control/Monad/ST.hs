-- Mutable state inside a pure function.
module Control.Monad.ST (ST, runST, RealWorld, stToIO) where

data ST s a

-- The state that IO works on.
data RealWorld

-- The result of a computation whose state nothing else can see.
runST :: ST s a -> a
runST = primitive "perform"

-- The same computation, as an action.
stToIO :: ST RealWorld a -> IO a
stToIO = primitive "coerce"

instance Functor (ST s) where
  fmap f m = do { x <- m; return (f x) }

instance Applicative (ST s) where
  pure = primitive "return"
  mf <*> mx = do { f <- mf; x <- mx; return (f x) }
  liftA2 f mx my = do { x <- mx; y <- my; return (f x y) }
  (*>) = primitive "then"

instance Monad (ST s) where
  (>>=) = primitive "bind"
  (>>) = primitive "then"
  return = primitive "return"

instance MonadFail (ST s) where
  fail message = error message
