-- The types that `analysis.hs` imports.
module Entry (Level(..), Entry(..), Stamp, sample) where

type Stamp = Int

data Level = Note | Alarm Int deriving (Show, Eq)

data Entry = Entry Level Stamp String
           | Garbled String
  deriving (Show, Eq)

sample :: String
sample = "N 6 valve opened\n\
         \A 70 3 pressure high\n\
         \static\n\
         \A 20 1 door ajar\n\
         \A 99 2 fire"
