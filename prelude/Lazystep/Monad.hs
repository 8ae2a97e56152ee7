{-# LANGUAGE NoImplicitPrelude #-}
-- Functors, applicative functors and monads.
module Lazystep.Monad where

import Lazystep.Basics
import Lazystep.List
import Lazystep.Monoid
import Lazystep.Types

infixl 4 <$>, <$, <*>, *>, <*
infixl 1 >>=, >>
infixr 1 =<<

-- Structures that a function can be mapped over. Define fmap.
class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m

-- Functors whose effects can be put in sequence. Define pure, and (<*>) or liftA2.
class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  mf <*> mx = liftA2 id mf mx
  liftA2 f mx my = fmap f mx <*> my
  mx *> my = (id <$ mx) <*> my
  mx <* my = liftA2 const mx my

-- Applicative functors where what comes next can depend on a result. Define (>>=).
class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  m >> n = m >>= \_ -> n
  return x = pure x

-- Monads that say what happens when a pattern in a do block does not match.
class Monad m => MonadFail m where
  fail :: String -> m a

-- fmap as an operator.
(<$>) :: Functor f => (a -> b) -> f a -> f b
f <$> m = fmap f m

-- (>>=) with the function first.
(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< m = m >>= f

instance Functor [] where
  fmap f xs = map f xs

instance Applicative [] where
  pure x = [x]
  fs <*> xs = [f x | f <- fs, x <- xs]
  liftA2 f xs ys = [f x y | x <- xs, y <- ys]
  xs *> ys = [y | _ <- xs, y <- ys]

instance Monad [] where
  xs >>= f = [y | x <- xs, y <- f x]
  return x = [x]

instance MonadFail [] where
  fail _ = []

instance Functor Maybe where
  fmap f Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure x = Just x
  Nothing <*> _ = Nothing
  Just f <*> m = fmap f m
  liftA2 f (Just x) (Just y) = Just (f x y)
  liftA2 _ _ _ = Nothing
  Nothing *> _ = Nothing
  Just _ *> m = m

instance Monad Maybe where
  Nothing >>= f = Nothing
  Just x >>= f = f x
  Nothing >> _ = Nothing
  Just _ >> m = m
  return x = Just x

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor (Either e) where
  fmap f (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure x = Right x
  Left e <*> _ = Left e
  Right f <*> m = fmap f m
  liftA2 _ (Left e) _ = Left e
  liftA2 _ _ (Left e) = Left e
  liftA2 f (Right x) (Right y) = Right (f x y)

instance Monad (Either e) where
  Left e >>= f = Left e
  Right x >>= f = f x
  Left e >> _ = Left e
  Right _ >> m = m
  return x = Right x

instance Functor ((->) r) where
  fmap f g = f . g

instance Applicative ((->) r) where
  pure x = const x
  (f <*> g) r = f r (g r)

instance Monad ((->) r) where
  (g >>= f) r = f (g r) r

instance Functor ((,) w) where
  fmap f (w, x) = (w, f x)

instance Monoid w => Applicative ((,) w) where
  pure x = (mempty, x)
  (v, f) <*> (w, x) = (v <> w, f x)

instance Monoid w => Monad ((,) w) where
  (v, x) >>= f = case f x of (w, y) -> (v <> w, y)

instance Functor ((,,) v w) where
  fmap f (v, w, x) = (v, w, f x)

instance (Monoid v, Monoid w) => Applicative ((,,) v w) where
  pure x = (mempty, mempty, x)
  (v, w, f) <*> (v', w', x) = (v <> v', w <> w', f x)

instance (Monoid v, Monoid w) => Monad ((,,) v w) where
  (v, w, x) >>= f = case f x of (v', w', y) -> (v <> v', w <> w', y)

instance Functor ((,,,) u v w) where
  fmap f (u, v, w, x) = (u, v, w, f x)

instance Functor IO where
  fmap f m = do { x <- m; return (f x) }

instance Applicative IO where
  pure = primitive "return"
  mf <*> mx = do { f <- mf; x <- mx; return (f x) }
  liftA2 f mx my = do { x <- mx; y <- my; return (f x y) }
  (*>) = primitive "then"

instance Monad IO where
  (>>=) = primitive "bind"
  (>>) = primitive "then"
  return = primitive "return"

instance Semigroup a => Semigroup (IO a) where
  m <> n = liftA2 (<>) m n

instance Monoid a => Monoid (IO a) where
  mempty = return mempty
