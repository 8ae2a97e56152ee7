{-# LANGUAGE NoImplicitPrelude #-}
-- The types that the rest of the library is built on.
module Lazystep.Types where

infixl 7 :%
infixr 5 :|

data Int
data Integer
data Word
data Double
data Float
data Char
data IO a

data Bool = False | True
data Ordering = LT | EQ | GT
data Maybe a = Nothing | Just a
data Either a b = Left a | Right b

-- A fraction in lowest terms, with a positive denominator.
data Ratio a = !a :% !a

-- A list with at least one element.
data NonEmpty a = a :| [a]

type String = [Char]
type Rational = Ratio Integer

-- Types that know their own name. The type checker supplies every instance.
class Typeable a where
  typeName :: a -> String

-- The position of a value's constructor in its data declaration.
tag :: a -> Int
tag = primitive "tag"

-- The same value at another type, unchecked.
unsafeCoerce :: a -> b
unsafeCoerce = primitive "coerce"

-- A number of a built-in type as text.
showNumber :: a -> String
showNumber = primitive "show"
