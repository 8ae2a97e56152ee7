-- Names for kinds, for use in kind signatures.
module Data.Kind (Type, Constraint) where

-- The kind of the types that have values, also written `*`.
data Type

-- The kind of class constraints.
data Constraint
