-- Values as text.
module Text.Show (Show (..), ShowS, shows, showChar, showString, showParen, showListWith) where

import Data.List (intersperse)

-- A list in square brackets, given a way to show an element.
showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith element xs rest = '[' : foldr ($) (']' : rest) (intersperse (',' :) (map element xs))
