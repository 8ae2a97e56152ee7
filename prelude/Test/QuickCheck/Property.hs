-- Ways to state properties.
module Test.QuickCheck.Property (Property, Testable (property), module Test.QuickCheck.Property) where

import Control.DeepSeq (NFData, rnf)
import Lazystep.Property
import Test.QuickCheck.Gen

infix 4 ===, =/=
infixr 1 .&&., .||., .&.
infixr 0 ==>

-- A property with a condition. Tests where the condition fails do not count.
(==>) :: Testable prop => Bool -> prop -> Property
True ==> p = property p
False ==> _ = Discarded

-- (==), showing both sides when it fails.
(===) :: (Eq a, Show a) => a -> a -> Property
x === y
  | x == y = Passed
  | otherwise = Unequal (show x) (show y)

-- (/=), showing both sides when it fails.
(=/=) :: (Eq a, Show a) => a -> a -> Property
x =/= y
  | x /= y = Passed
  | otherwise = Counterexample (show x ++ " == " ++ show y) Falsified

-- A property of every value that a generator makes.
forAll :: (Show a, Testable prop) => Gen a -> (a -> prop) -> Property
forAll gen f = forAllShrink gen (const []) f

-- forAll, with a way to make a counter-example smaller.
forAllShrink :: (Show a, Testable prop) => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrink gen smaller f = quantified (\_ -> Copy f) gen smaller (Counterexample . show) f

-- forAll, with a way of your own to show a value.
forAllShow :: Testable prop => Gen a -> (a -> String) -> (a -> prop) -> Property
forAllShow gen display f = quantified (\_ -> Copy f) gen (const []) (Counterexample . display) f

-- forAll, for values that are not shown.
forAllBlind :: Testable prop => Gen a -> (a -> prop) -> Property
forAllBlind gen f = quantified (\_ -> Copy f) gen (const []) (const id) f

-- Holds if both properties do.
(.&&.) :: (Testable p, Testable q) => p -> q -> Property
p .&&. q = Both (property p) (property q)

-- Holds if either property does.
(.||.) :: (Testable p, Testable q) => p -> q -> Property
p .||. q = AtLeastOne (property p) (property q)

-- Tests one of two properties, chosen at random.
(.&.) :: (Testable p, Testable q) => p -> q -> Property
p .&. q = property (elements [counterexample "LHS" p, counterexample "RHS" q])

-- Holds if all the properties do.
conjoin :: Testable prop => [prop] -> Property
conjoin ps = foldr (.&&.) Passed ps

-- Holds if any of the properties does.
disjoin :: Testable prop => [prop] -> Property
disjoin ps = foldr (.||.) Falsified ps

-- Holds if a value can be evaluated completely.
total :: NFData a => a -> Property
total x = property (rnf x)

-- The property that an action gives.
ioProperty :: Testable prop => IO prop -> Property
ioProperty action = Performing (fmap property action)

-- Adds a line to the report of a failure.
counterexample :: Testable prop => String -> prop -> Property
counterexample line p = Counterexample line (property p)

-- Runs an action after a failure.
whenFail :: Testable prop => IO () -> prop -> Property
whenFail action p = Tagged (WhenFail action) (property p)

-- Counts the tests with each label.
label :: Testable prop => String -> prop -> Property
label name p = Tagged (Label name) (property p)

-- Counts the tests with each value.
collect :: (Show a, Testable prop) => a -> prop -> Property
collect x p = label (show x) p

-- Counts the tests where a condition holds.
classify :: Testable prop => Bool -> String -> prop -> Property
classify True name p = Tagged (Class name) (property p)
classify False _ p = property p

-- classify. The percentage that is asked for is not checked.
cover :: Testable prop => Double -> Bool -> String -> prop -> Property
cover _ condition name p = classify condition name p

-- Counts values in a table with a name.
tabulate :: Testable prop => String -> [String] -> prop -> Property
tabulate table values p = foldr (Tagged . Row table) (property p) values

-- Sets the number of tests.
withMaxSuccess :: Testable prop => Int -> prop -> Property
withMaxSuccess n p = Tagged (Tests n) (property p)

-- Tests only once.
once :: Testable prop => prop -> Property
once p = withMaxSuccess 1 p

-- Succeeds only if some test fails.
expectFailure :: Testable prop => prop -> Property
expectFailure p = Tagged ExpectFailure (property p)

-- Prints every test.
verbose :: Testable prop => prop -> Property
verbose p = Tagged Verbose (property p)

-- Changes the size of the values that are generated.
mapSize :: Testable prop => (Int -> Int) -> prop -> Property
mapSize f p = case property p of
  Generated gen -> Generated (scale f gen)
  other -> other

-- Leaves a counter-example as it was found.
noShrinking :: Testable prop => prop -> Property
noShrinking p = Tagged NoShrinking (property p)

-- The property itself. There is no clock, so the time limit is ignored.
within :: Testable prop => Int -> prop -> Property
within _ p = property p

-- The old name of counterexample.
printTestCase :: Testable prop => String -> prop -> Property
printTestCase line p = counterexample line p

-- Gives up on the current test, wherever it is evaluated.
discard :: a
discard = error "DISCARD."
