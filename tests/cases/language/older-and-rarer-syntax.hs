-- Rarer extensions, and pragmas that the file does not need.
{-# LANGUAGE NPlusKPatterns, ParallelListComp, ConstraintKinds, DuplicateRecordFields, RecordWildCards #-}
{-# LANGUAGE TypeFamilies, DataKinds, QuasiQuotes, TemplateHaskell, DefaultSignatures, DerivingVia #-}
{-# LANGUAGE PackageImports, TypeApplications, NoFlexibleInstances #-}
import "base" Prelude hiding (zip)
import GHC.Stack (HasCallStack)

factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n

fibs = 0 : 1 : [a + b | a <- fibs | b <- tail fibs]

labelled = [(i, c, d) | i <- [1 ..], odd i | Just c <- [Just 'a', Nothing, Just 'b'], let d = succ c | _ <- "xyz"]

type Printable a = (Show a, Ord a)
type Both f a = (Functor f, Foldable f, Printable a)

largest :: (HasCallStack, Both f a) => f a -> String
largest = show . maximum . fmap id

data Person = Person {name :: String, age :: Int} deriving Show
data Pet = Pet {name :: String, legs :: Int} deriving Show

describe Pet {..} = name ++ show legs

hen = (Pet "cat" 4) {name = "hen", legs = 2}

half = fromIntegral @_ @Double (length "a") / 2

((twice)) f = f . f

-- >>> factorial 5
-- 120
-- >>> factorial (-1)
-- *** Exception: Non-exhaustive patterns in function factorial
-- >>> (take 8 fibs, labelled)
-- ([0,1,1,2,3,5,8,13],[(1,'a','b'),(3,'b','c')])
-- >>> largest [2, 7, 1]
-- "7"
-- >>> (describe (Pet "cat" 4), Person "Ann" 3, twice succ 'a')
-- ("cat4",Person {name = "Ann", age = 3},'c')
-- >>> (hen, half)
-- (Pet {name = "hen", legs = 2},0.5)
