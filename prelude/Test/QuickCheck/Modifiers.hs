-- Wrappers that narrow the random values of a type.
module Test.QuickCheck.Modifiers where

import Data.List (sort)
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Gen

-- A number that is above 0.
newtype Positive a = Positive {getPositive :: a}
  deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Positive a) where
  arbitrary = fmap Positive (fmap abs arbitrary `suchThat` (> 0))
  shrink (Positive x) = [Positive y | y <- shrink x, y > 0]

-- A number that is below 0.
newtype Negative a = Negative {getNegative :: a}
  deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Negative a) where
  arbitrary = fmap Negative (fmap (negate . abs) arbitrary `suchThat` (< 0))
  shrink (Negative x) = [Negative y | y <- shrink x, y < 0]

-- A number that is 0 or more.
newtype NonNegative a = NonNegative {getNonNegative :: a}
  deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonNegative a) where
  arbitrary = fmap NonNegative (fmap abs arbitrary `suchThat` (>= 0))
  shrink (NonNegative x) = [NonNegative y | y <- shrink x, y >= 0]

-- A number that is 0 or less.
newtype NonPositive a = NonPositive {getNonPositive :: a}
  deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonPositive a) where
  arbitrary = fmap NonPositive (fmap (negate . abs) arbitrary `suchThat` (<= 0))
  shrink (NonPositive x) = [NonPositive y | y <- shrink x, y <= 0]

-- A number that is not 0.
newtype NonZero a = NonZero {getNonZero :: a}
  deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Eq a, Arbitrary a) => Arbitrary (NonZero a) where
  arbitrary = fmap NonZero (arbitrary `suchThat` (/= 0))
  shrink (NonZero x) = [NonZero y | y <- shrink x, y /= 0]

-- A whole number near 0.
newtype Small a = Small {getSmall :: a}
  deriving (Eq, Ord, Show, Read, Num)

instance Integral a => Arbitrary (Small a) where
  arbitrary = fmap Small arbitrarySizedIntegral
  shrink (Small n) = map Small (shrinkIntegral n)

-- A whole number from the whole range of its type.
newtype Large a = Large {getLarge :: a}
  deriving (Eq, Ord, Show, Read, Num)

instance (Integral a, Bounded a) => Arbitrary (Large a) where
  arbitrary = fmap Large arbitrarySizedBoundedIntegral
  shrink (Large n) = map Large (shrinkIntegral n)

-- A list with at least one element.
newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]}
  deriving (Eq, Ord, Show, Read, Functor)

instance Arbitrary a => Arbitrary (NonEmptyList a) where
  arbitrary = fmap NonEmpty (listOf1 arbitrary)
  shrink (NonEmpty xs) = [NonEmpty ys | ys <- shrink xs, not (null ys)]

-- A sorted list.
newtype OrderedList a = Ordered {getOrdered :: [a]}
  deriving (Eq, Ord, Show, Read)

instance (Ord a, Arbitrary a) => Arbitrary (OrderedList a) where
  arbitrary = fmap Ordered orderedList
  shrink (Ordered xs) = [Ordered ys | ys <- shrink xs, sort ys == ys]

-- A sorted list, under another name.
newtype SortedList a = Sorted {getSorted :: [a]}
  deriving (Eq, Ord, Show, Read)

instance (Ord a, Arbitrary a) => Arbitrary (SortedList a) where
  arbitrary = fmap Sorted orderedList
  shrink (Sorted xs) = [Sorted ys | Ordered ys <- shrink (Ordered xs)]

-- A string of the first 128 characters.
newtype ASCIIString = ASCIIString {getASCIIString :: String}
  deriving (Eq, Ord, Show, Read)

instance Arbitrary ASCIIString where
  arbitrary = fmap ASCIIString (listOf arbitraryASCIIChar)
  shrink (ASCIIString s) = map ASCIIString (shrink s)

-- A string of characters that can be printed.
newtype PrintableString = PrintableString {getPrintableString :: String}
  deriving (Eq, Ord, Show, Read)

instance Arbitrary PrintableString where
  arbitrary = fmap PrintableString (listOf arbitraryPrintableChar)
  shrink (PrintableString s) = map PrintableString (shrink s)

-- A value that is not shown.
newtype Blind a = Blind {getBlind :: a}

instance Show (Blind a) where
  show _ = "(*)"

instance Arbitrary a => Arbitrary (Blind a) where
  arbitrary = fmap Blind arbitrary
  shrink (Blind x) = map Blind (shrink x)

-- A value that is not made smaller.
newtype Fixed a = Fixed {getFixed :: a}
  deriving (Eq, Ord, Show, Read)

instance Arbitrary a => Arbitrary (Fixed a) where
  arbitrary = fmap Fixed arbitrary
