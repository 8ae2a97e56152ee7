-- Functions on functions.
module Data.Function (id, const, (.), flip, ($), (&), on, fix) where

infixl 1 &
infixl 0 `on`

-- Application with the argument first.
(&) :: a -> (a -> b) -> b
x & f = f x

-- Applies f to both arguments before combining them.
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on op f x y = op (f x) (f y)

-- The least fixed point: recursion without a name.
fix :: (a -> a) -> a
fix f = let x = f x in x
