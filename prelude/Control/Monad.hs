-- Control structures for any monad.
module Control.Monad
  ( Functor (..), Monad (..), MonadFail (..), MonadPlus (..), (<$>), (<$!>)
  , mapM, mapM_, forM, forM_, sequence, sequence_, (=<<), (>=>), (<=<), forever, void, join
  , msum, mfilter, filterM, mapAndUnzipM, zipWithM, zipWithM_, foldM, foldM_, replicateM, replicateM_
  , guard, when, unless, liftM, liftM2, liftM3, liftM4, liftM5, ap
  ) where

import Lazystep.Alternative
import Lazystep.Foldable (foldM)
import Lazystep.Monad (liftA2)

infixl 4 <$!>
infixr 1 >=>, <=<

-- mapM with the container first.
forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs

-- mapM_ with the container first.
forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs

-- Composes two monadic functions, left to right.
(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(f >=> g) x = f x >>= g

-- Composes two monadic functions, right to left.
(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(g <=< f) x = f x >>= g

-- Repeats an action without end.
forever :: Applicative f => f a -> f b
forever m = m *> forever m

-- Throws the result away.
void :: Functor f => f a -> f ()
void m = () <$ m

-- Flattens two layers of a monad into one.
join :: Monad m => m (m a) -> m a
join mm = mm >>= id

-- The choice among all the alternatives.
msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum ms = foldr (<|>) empty ms

-- Fails unless the result passes a test.
mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter p m = do { x <- m; if p x then return x else mzero }

-- filter, with a test that has effects.
filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM p [] = pure []
filterM p (x:xs) = liftA2 (\keep ys -> if keep then x:ys else ys) (p x) (filterM p xs)

-- Maps an action that gives pairs, and unzips the results.
mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM f xs = fmap unzip (traverse f xs)

-- zipWith, with a function that has effects.
zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM f xs ys = sequenceA (zipWith f xs ys)

-- zipWithM, ignoring the results.
zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ f (x:xs) (y:ys) = f x y *> zipWithM_ f xs ys
zipWithM_ f _ _ = pure ()

-- foldM, ignoring the result.
foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ f z xs = foldM f z xs >> return ()

-- Runs an action n times, and collects the results.
replicateM :: Applicative m => Int -> m a -> m [a]
replicateM n m
  | n <= 0 = pure []
  | otherwise = liftA2 (:) m (replicateM (n - 1) m)

-- Runs an action n times.
replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ n m
  | n <= 0 = pure ()
  | otherwise = m *> replicateM_ (n - 1) m

-- Fails unless a condition holds.
guard :: Alternative f => Bool -> f ()
guard True = pure ()
guard False = empty

-- Runs an action if a condition holds.
when :: Applicative f => Bool -> f () -> f ()
when True m = m
when False _ = pure ()

-- Runs an action unless a condition holds.
unless :: Applicative f => Bool -> f () -> f ()
unless True _ = pure ()
unless False m = m

-- fmap, written with (>>=).
liftM :: Monad m => (a -> r) -> m a -> m r
liftM f ma = do { a <- ma; return (f a) }

-- Applies a function to the results of two actions.
liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
liftM2 f ma mb = do { a <- ma; b <- mb; return (f a b) }

-- Applies a function to the results of three actions.
liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 f ma mb mc = do { a <- ma; liftM2 (f a) mb mc }

-- Applies a function to the results of four actions.
liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
liftM4 f ma mb mc md = do { a <- ma; liftM3 (f a) mb mc md }

-- Applies a function to the results of five actions.
liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
liftM5 f ma mb mc md me = do { a <- ma; liftM4 (f a) mb mc md me }

-- (<*>), written with (>>=).
ap :: Monad m => m (a -> b) -> m a -> m b
ap mf mx = do { f <- mf; x <- mx; return (f x) }

-- (<$>), evaluating the result.
(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> m = do { x <- m; return $! f x }
