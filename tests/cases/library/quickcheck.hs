-- Reports that do not depend on the seed.
import Data.List
import Test.QuickCheck

counterExample :: Testable prop => prop -> IO [String]
counterExample p = failingTestCase <$> quickCheckWithResult stdArgs {chatty = False} p

data Tree = Leaf | Node Tree Tree deriving Show

instance Arbitrary Tree where
  arbitrary = sized (\n -> if n == 0 then return Leaf else frequency [(1, return Leaf), (4, resize (n `div` 2) (Node <$> arbitrary <*> arbitrary))])
  shrink Leaf = []
  shrink (Node l r) = [Leaf, l, r] ++ [Node l' r | l' <- shrink l] ++ [Node l r' | r' <- shrink r]

-- >>> quickCheck (withMaxSuccess 20 (\xs -> reverse (reverse xs) == (xs :: [Int])))
-- +++ OK, passed 20 tests.
-- >>> quickCheck True >> quickCheck False >> quickCheck (expectFailure True) >> quickCheck (1 === 2) >> quickCheck (counterexample "why" False .&&. True)
-- +++ OK, passed 1 test.
-- *** Failed! Falsified (after 1 test):
-- *** Failed! Passed 1 test (expected failure).
-- *** Failed! Falsified (after 1 test):
-- 1 /= 2
-- *** Failed! Falsified (after 1 test):
-- why
-- >>> quickCheck (\xs -> head xs == (1 :: Int))
-- *** Failed! Exception: 'Prelude.head: empty list' (after 1 test):
-- []
-- >>> quickCheckWith stdArgs {maxSuccess = 5} (\x -> x == (1000 :: Int) ==> True)
-- *** Gave up! Passed only 0 tests; 50 discarded tests.
-- >>> quickCheck (forAll (choose (1, 6)) (\n -> classify (n > (0 :: Int)) "positive" (n <= 6)))
-- +++ OK, passed 100 tests (100% positive).
-- >>> quickCheck (\(Positive n) (NonEmpty xs) -> label "all" (not (null (take n (xs :: [Bool])))))
-- +++ OK, passed 100 tests (100% all).
-- >>> quickCheck (once (\b -> tabulate "Kinds" ["a", "a", "b"] (b .||. not b)))
-- +++ OK, passed 1 test.
-- <BLANKLINE>
-- Kinds (3 in total):
-- 67% a
-- 33% b
-- >>> counterExample (\x y -> x < (3 :: Int) || y < (5 :: Int))
-- ["3","5"]
-- >>> counterExample (\xs -> length (xs :: [Int]) < 3)
-- ["[0,0,0]"]
-- >>> counterExample (\t -> case t of { Node (Node _ _) _ -> False; _ -> True })
-- ["Node (Node Leaf Leaf) Leaf"]
-- >>> counterExample (\s c -> null s || c /= (c :: Char) || null (s :: String))
-- ["\"a\"","'a'"]
-- >>> (shrink (10 :: Int), shrink (-3 :: Integer), shrink [1, 2, 3 :: Int], shrink 'Z', shrink (1 :: Int, True), shrink (Just GT))
-- ([0,5,8,9],[3,0,-2],[[],[2,3],[1,3],[1,2],[0,2,3],[1,0,3],[1,1,3],[1,2,0],[1,2,2]],"abczABC",[(0,True),(1,False)],[Nothing,Just EQ,Just LT])
-- >>> generate (shuffle [1 .. 5] >>= \xs -> vectorOf 3 (elements xs) >>= \ys -> return (sort xs, length ys))
-- ([1,2,3,4,5],3)
-- >>> quickCheck (withMaxSuccess 10 (\(Fun _ f) xs -> map f (reverse xs) == reverse (map f (xs :: [Int]) :: [Bool])))
-- +++ OK, passed 10 tests.
