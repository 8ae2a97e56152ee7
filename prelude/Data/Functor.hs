-- Mapping over structures.
module Data.Functor (Functor (..), (<$>), ($>), (<&>), void) where

import Control.Monad (void)

infixl 4 $>
infixl 1 <&>

-- Replaces every element by a value.
($>) :: Functor f => f a -> b -> f b
m $> x = x <$ m

-- fmap with the structure first.
(<&>) :: Functor f => f a -> (a -> b) -> f b
m <&> f = fmap f m
