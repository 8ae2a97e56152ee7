-- Lets a function be shown, as <function>.
module Text.Show.Functions () where

instance Show (a -> b) where
  show _ = "<function>"
