-- The generator of Steele, Lea and Flood's "Fast Splittable Pseudorandom Number Generators".
module Lazystep.SplitMix (StdGen, lowMask, mkStdGen, nextWord, splitStdGen) where

import Data.Word

-- The standard generator.
newtype StdGen = StdGen {unStdGen :: SMGen}
  deriving (Eq, Show)

-- A counter, and the odd step by which it goes up. Each output is the counter, scrambled.
data SMGen = SMGen !Word64 !Word64
  deriving (Eq, Show)

-- The generator that a seed stands for.
{-# ATOMIC #-}
mkStdGen :: Int -> StdGen
mkStdGen n = let seed = fromIntegral n in StdGen $! SMGen (scramble seed) (stepFrom (seed + 0x9e3779b97f4a7c15))

-- 64 random bits, and the next generator.
nextWord :: StdGen -> (Word64, StdGen)
nextWord (StdGen (SMGen counter step)) = (bits, StdGen next)
  where
    !next = SMGen (counter + step) step
    !bits = scramble (counter + step)

-- Two independent generators.
splitStdGen :: StdGen -> (StdGen, StdGen)
splitStdGen (StdGen (SMGen counter step)) = (StdGen left, StdGen right)
  where
    !left = SMGen (counter + step + step) step
    !right = SMGen (scramble (counter + step)) (stepFrom (counter + step + step))

-- Mixes the bits of a word.
scramble :: Word64 -> Word64
scramble = primitive "scramble"

-- An odd step whose bits change often enough.
stepFrom :: Word64 -> Word64
stepFrom = primitive "stepFrom"

-- Ones in every place up to a word's highest one.
lowMask :: Word64 -> Word64
lowMask = primitive "lowMask"
