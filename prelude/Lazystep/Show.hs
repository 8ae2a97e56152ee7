{-# LANGUAGE NoImplicitPrelude #-}
-- Values as text. Each function takes the text that is to follow, so that joining costs nothing.
module Lazystep.Show where

import Lazystep.Basics
import Lazystep.List
import Lazystep.Order
import Lazystep.Strict
import Lazystep.String
import Lazystep.Types

-- A text that is waiting for the text after it.
type ShowS = String -> String

-- Types whose values can be written as text. Define show, or showsPrec, which is told the precedence around it.
class Show a where
  {-# TEXT #-}
  showsPrec :: Int -> a -> String -> String
  {-# TEXT #-}
  show :: a -> String
  {-# TEXT #-}
  showList :: [a] -> String -> String
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList [] rest = "[]" ++ rest
  showList (x:xs) rest = '[' : shows x (showElements xs rest)

-- The elements of a list after its first, and the closing bracket.
{-# TEXT #-}
showElements :: Show a => [a] -> ShowS
showElements [] rest = ']' : rest
showElements (x:xs) rest = ',' : shows x (showElements xs rest)

-- The characters of a string, and the closing quote.
{-# TEXT #-}
showCharacters :: String -> ShowS
showCharacters [] rest = '"' : rest
showCharacters ('"':cs) rest = '\\' : '"' : showCharacters cs rest
showCharacters (c:cs) rest = showLitChar c (showCharacters cs rest)

-- A value's text, before some other text.
{-# TEXT #-}
shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

-- A character before some other text.
showChar :: Char -> ShowS
showChar c rest = c : rest

-- A string before some other text.
showString :: String -> ShowS
showString s rest = s ++ rest

-- Puts brackets round a text if a condition holds.
showParen :: Bool -> ShowS -> ShowS
showParen True inner rest = '(' : inner (')' : rest)
showParen False inner rest = inner rest

-- A function or constructor applied to one argument, in brackets if it is an argument itself.
showsApplied :: Show a => Int -> String -> a -> ShowS
showsApplied d name x rest
  | d > 10 = '(' : name ++ ' ' : showsPrec 11 x (')' : rest)
  | otherwise = name ++ ' ' : showsPrec 11 x rest

-- A number of a built-in type, in brackets if it is negative and an operand.
showsNumber :: Int -> a -> ShowS
showsNumber d n rest = case showNumber n of
  text@('-':_) | d > 6 -> '(' : prepend text (')' : rest)
  text -> prepend text rest

instance Show Int where
  showsPrec d n rest = showsNumber d n rest
  show = primitive "show"

instance Show Integer where
  showsPrec d n rest = showsNumber d n rest
  show = primitive "show"

instance Show Double where
  showsPrec d x rest = showsNumber d x rest
  show = primitive "show"

instance Show Float where
  showsPrec d x rest = showsNumber d x rest
  show = primitive "show"

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList s rest = '"' : showCharacters s rest

instance Show a => Show [a] where
  showsPrec _ xs rest = showList xs rest

instance Show a => Show (Ratio a) where
  showsPrec d (m :% n) rest
    | d > 7 = '(' : showsPrec 0 (m :% n) (')' : rest)
    | otherwise = showsPrec 8 m (" % " ++ showsPrec 8 n rest)

deriving instance Show Bool
deriving instance Show Ordering
deriving instance Show a => Show (Maybe a)
deriving instance (Show a, Show b) => Show (Either a b)

instance Show () where
  showsPrec _ () rest = "()" ++ rest
