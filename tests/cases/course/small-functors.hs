{-# LANGUAGE InstanceSigs #-}
-- Instances for small functors, and their composition.
import Data.Monoid
import Data.Traversable
import Data.Functor.Identity

newtype Compose f g a = Compose { getCompose :: f (g a) }
newtype Constant a b = Constant { getConstant :: a } deriving (Eq, Ord, Show)
data Validation e a = Failure e | Success a deriving (Eq, Show)
data Three a b = Three a b b deriving Show

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose fga) = Compose $ (fmap . fmap) f fga

instance (Applicative f, Applicative g) =>
         Applicative (Compose f g) where
  pure :: a -> Compose f g a
  pure = Compose . pure . pure

  (<*>) :: Compose f g (a -> b)
        -> Compose f g a
        -> Compose f g b
  Compose f <*> Compose a = Compose ((<*>) <$> f <*> a)

instance Functor (Constant a) where fmap _ (Constant a) = Constant a
instance Monoid a => Applicative (Constant a) where
  pure _ = Constant mempty
  Constant a <*> Constant b = Constant (a <> b)

instance Functor (Validation e) where
  fmap _ (Failure e) = Failure e
  fmap f (Success a) = Success (f a)

instance Semigroup e => Applicative (Validation e) where
  pure = Success
  (<*>) (Failure a) (Failure b) = Failure (a <> b)
  (<*>) (Failure a) _           = Failure a
  (<*>) (Success f) v           = f <$> v

instance Functor (Three a) where fmap = fmapDefault
instance Foldable (Three a) where foldMap = foldMapDefault
instance Traversable (Three a) where
  traverse f (Three a b c) = Three a <$> f b <*> f c

positive n = if n > 0 then Success n else Failure [n]

-- >>> getCompose ((+) <$> Compose [Just 1, Nothing] <*> pure 10)
-- [Just 11,Nothing]
-- >>> (traverse positive (Three 'x' (-1) 0), traverse positive [1, 2])
-- (Failure [-1,0],Success [1,2])
-- >>> traverse (Constant . Product) (Three () 6 7)
-- Constant {getConstant = Product {getProduct = 42}}
-- >>> (sum (Three "" 1 2), runIdentity (for (Three 0 1 2) (Identity . show)))
-- (3,Three 0 "1" "2")
-- >>> mapAccumL (\n c -> (n + 1, (n, c))) 0 (Three () 'a' 'b')
-- (2,Three () (0,'a') (1,'b'))
