{-# LANGUAGE NoImplicitPrelude #-}
-- Functions on functions, truth values, pairs and optional values.
module Lazystep.Basics where

import Lazystep.Types

infixr 9 .
infixr 3 &&
infixr 2 ||
infixr 0 $, $!, `seq`

-- The identity function.
id :: a -> a
id x = x

-- Ignores its second argument.
const :: a -> b -> a
const x _ = x

-- Composition: first g, then f.
(.) :: (b -> c) -> (a -> b) -> a -> c
(f . g) x = f (g x)

-- Takes the arguments in the other order.
flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

-- Application, with the lowest precedence.
($) :: (a -> b) -> a -> b
f $ x = f x

-- Application that evaluates the argument first.
($!) :: (a -> b) -> a -> b
($!) f !x = f x

-- Evaluates the first argument as far as its outermost constructor, and gives the second.
seq :: a -> b -> b
seq !a b = b

-- Evaluates a value completely.
force :: a -> a
force = primitive "force"

-- Applies f until p holds.
until :: (a -> Bool) -> (a -> a) -> a -> a
until p f x
  | p x = x
  | otherwise = until p f (f x)

-- The first argument, with the type of the second.
asTypeOf :: a -> a -> a
asTypeOf x _ = x

-- Stops the program with a message.
error :: String -> a
error = primitive "error"

-- The same as error.
errorWithoutStackTrace :: String -> a
errorWithoutStackTrace = primitive "error"

-- A value that stops the program if it is ever needed.
undefined :: a
undefined = error "Prelude.undefined"

-- And: looks at the second argument only if the first is True.
(&&) :: Bool -> Bool -> Bool
True && x = x
False && _ = False

-- Or: looks at the second argument only if the first is False.
(||) :: Bool -> Bool -> Bool
True || _ = True
False || x = x

-- The opposite truth value.
not :: Bool -> Bool
not True = False
not False = True

-- The guard that always holds.
otherwise :: Bool
otherwise = True

-- The first component of a pair.
fst :: (a, b) -> a
fst (x, _) = x

-- The second component of a pair.
snd :: (a, b) -> b
snd (_, y) = y

-- Turns a function on pairs into a function of two arguments.
curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

-- Turns a function of two arguments into a function on pairs, without evaluating the pair.
uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f p = f (fst p) (snd p)

-- A default for Nothing, or a function applied to the value in Just.
maybe :: b -> (a -> b) -> Maybe a -> b
maybe z _ Nothing = z
maybe _ f (Just x) = f x

-- One function for Left and another for Right.
either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y
