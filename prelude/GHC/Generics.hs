-- Enough of generic programming for `deriving Generic` to be accepted.
module GHC.Generics (Generic) where

-- Every type belongs to it. Its representation types and methods are not provided.
class Generic a

instance Generic a
