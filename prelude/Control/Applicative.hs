-- Applicative functors, and those with choice.
module Control.Applicative
  ( Applicative (..), Alternative (..), Const (..), ZipList (..), WrappedMonad (..)
  , (<$>), (<$), (<**>), liftA, liftA3, optional
  ) where

import Data.Functor.Const
import Lazystep.Alternative
import Lazystep.Monad

infixl 4 <**>

-- (<*>) with the argument, and its effects, first.
(<**>) :: Applicative f => f a -> f (a -> b) -> f b
mx <**> mf = liftA2 (\x f -> f x) mx mf

-- fmap, written with (<*>).
liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f m = pure f <*> m

-- Applies a function to the results of three actions.
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f ma mb mc = liftA2 f ma mb <*> mc

-- One or none.
optional :: Alternative f => f a -> f (Maybe a)
optional p = fmap Just p <|> pure Nothing

-- Lists that are combined position by position.
newtype ZipList a = ZipList {getZipList :: [a]}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

instance Applicative ZipList where
  pure x = ZipList (repeat x)
  ZipList fs <*> ZipList xs = ZipList (zipWith ($) fs xs)
  liftA2 f (ZipList xs) (ZipList ys) = ZipList (zipWith f xs ys)

instance Alternative ZipList where
  empty = ZipList []
  ZipList xs <|> ZipList ys = ZipList (xs ++ drop (length xs) ys)

-- A monad, seen as an applicative functor.
newtype WrappedMonad m a = WrapMonad {unwrapMonad :: m a}

instance Monad m => Functor (WrappedMonad m) where
  fmap f (WrapMonad m) = WrapMonad (fmap f m)

instance Monad m => Applicative (WrappedMonad m) where
  pure x = WrapMonad (return x)
  WrapMonad mf <*> WrapMonad mx = WrapMonad (mf <*> mx)
