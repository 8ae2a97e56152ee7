-- Division with a remainder, for numbers that are not whole.
module Data.Fixed (div', mod', divMod') where

-- The quotient, rounded down.
{-# ATOMIC #-}
div' :: (Real a, Integral b) => a -> a -> b
div' n d = floor (toRational n / toRational d)

-- The remainder after div'.
{-# ATOMIC #-}
mod' :: Real a => a -> a -> a
mod' n d = n - fromInteger (div' n d) * d

-- div' and mod' together.
divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' n d = (div' n d, mod' n d)
