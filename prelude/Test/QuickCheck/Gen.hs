-- Generators of random test data.
module Test.QuickCheck.Gen where

import Data.List (sortOn)
import System.Random

-- A way to make a value from a source of randomness and a size.
newtype Gen a = MkGen {unGen :: StdGen -> Int -> a}

instance Functor Gen where
  fmap f gen = MkGen (\g size -> f (unGen gen g size))

instance Applicative Gen where
  pure x = MkGen (\_ _ -> x)
  mf <*> mx = do { f <- mf; fmap f mx }

instance Monad Gen where
  gen >>= f = MkGen (\g size -> case split g of (left, right) -> unGen (f (unGen gen left size)) right size)

-- A generator that depends on the size.
sized :: (Int -> Gen a) -> Gen a
sized f = MkGen (\g size -> unGen (f size) g size)

-- Gives the size.
getSize :: Gen Int
getSize = sized return

-- Runs a generator at another size.
resize :: Int -> Gen a -> Gen a
resize size gen
  | size < 0 = error "Test.QuickCheck.resize: negative size"
  | otherwise = MkGen (\g _ -> unGen gen g size)

-- Runs a generator at a changed size.
scale :: (Int -> Int) -> Gen a -> Gen a
scale f gen = sized (\size -> resize (f size) gen)

-- Runs a generator with other randomness for each number.
variant :: Integral n => n -> Gen a -> Gen a
variant n gen = MkGen (\g -> unGen gen (mkStdGen (fst (next g) + fromIntegral n)))

-- A value between two limits.
choose :: Random a => (a, a) -> Gen a
choose limits = MkGen (\g _ -> fst (randomR limits g))

-- choose, for Int.
chooseInt :: (Int, Int) -> Gen Int
chooseInt limits = choose limits

-- choose, for Integer.
chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger limits = choose limits

-- choose, for an enumeration.
chooseEnum :: Enum a => (a, a) -> Gen a
chooseEnum (low, high) = fmap toEnum (choose (fromEnum low, fromEnum high))

-- Any value of the type.
chooseAny :: Random a => Gen a
chooseAny = MkGen (\g _ -> fst (random g))

-- One of the elements.
elements :: [a] -> Gen a
elements [] = error "QuickCheck.elements used with empty list"
elements xs = fmap (xs !!) (choose (0, length xs - 1))

-- One of the first elements: more of them as the size grows.
growingElements :: [a] -> Gen a
growingElements xs = sized (\size -> elements (take (max 1 (length xs * (size + 1) `div` 100)) xs))

-- A value from one of the generators.
oneof :: [Gen a] -> Gen a
oneof [] = error "QuickCheck.oneof used with empty list"
oneof gens = elements gens >>= id

-- A value from one of the generators, which are chosen in proportion to their weights.
frequency :: [(Int, Gen a)] -> Gen a
frequency [] = error "QuickCheck.frequency used with empty list"
frequency weighted
  | any ((< 0) . fst) weighted = error "QuickCheck.frequency: negative weight"
  | total == 0 = error "QuickCheck.frequency: all weights were zero"
  | otherwise = choose (1, total) >>= pick weighted
  where
    total = sum (map fst weighted)
    pick ((weight, gen):others) n = if n <= weight then gen else pick others (n - weight)

-- A value that passes a test, trying ever larger sizes.
suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat gen p = do { x <- gen; if p x then return x else scale (+ 1) (suchThat gen p) }

-- A value that passes a test, if a few tries find one.
suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
suchThatMaybe gen p = sized (\size -> attempt [size .. 2 * size])
  where
    attempt [] = return Nothing
    attempt (size:larger) = do { x <- resize size gen; if p x then return (Just x) else attempt larger }

-- The first result of a function that is there.
suchThatMap :: Gen a -> (a -> Maybe b) -> Gen b
suchThatMap gen f = gen >>= maybe (scale (+ 1) (suchThatMap gen f)) return . f

-- A list of n values.
vectorOf :: Int -> Gen a -> Gen [a]
vectorOf n gen = fmap (take n) (infiniteListOf gen)

-- A list that is no longer than the size.
listOf :: Gen a -> Gen [a]
listOf gen = sized (\size -> do { n <- choose (0, size); vectorOf n gen })

-- listOf, with at least one element.
listOf1 :: Gen a -> Gen [a]
listOf1 gen = sized (\size -> do { n <- choose (1, max 1 size); vectorOf n gen })

-- An endless list of values.
infiniteListOf :: Gen a -> Gen [a]
infiniteListOf gen = MkGen values
  where values g size = case split g of (left, right) -> unGen gen right size : values left size

-- Some of the elements, in order.
sublistOf :: [a] -> Gen [a]
sublistOf xs = fmap (\keeps -> [x | (x, True) <- zip xs keeps]) (infiniteListOf chooseAny)

-- The elements in some order.
shuffle :: [a] -> Gen [a]
shuffle xs = fmap (map fst . sortOn snd . zip xs) (infiniteListOf (chooseAny :: Gen Int))

-- One value, of size 30.
{-# ACTION #-}
generate :: Gen a -> IO a
generate gen = do { g <- newStdGen; return (unGen gen g 30) }

-- Eleven values of growing size.
{-# ACTION #-}
sample' :: Gen a -> IO [a]
sample' gen = generate (mapM (`resize` gen) [0, 2 .. 20])

-- Prints eleven values of growing size.
{-# ACTION #-}
sample :: Show a => Gen a -> IO ()
sample gen = sample' gen >>= mapM_ print
