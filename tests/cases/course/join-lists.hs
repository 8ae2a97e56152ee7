{-# LANGUAGE GeneralizedNewtypeDeriving, TypeSynonymInstances, FlexibleInstances #-}
-- Trees annotated with a monoid.
import Data.Char (toUpper)
import Data.Monoid

newtype Size = Size Int deriving (Eq, Ord, Show, Num)
newtype Score = Score { points :: Int } deriving (Eq, Ord, Show, Num, Enum, Real, Integral)

instance Semigroup Size where (<>) = (+)
instance Monoid Size where mempty = 0
instance Semigroup Score where (<>) = (+)
instance Monoid Score where { mempty = Score 0; mappend = (<>) }

class Sized a where size :: a -> Size
instance Sized Size where size = id
instance Sized b => Sized (a, b) where size = size . snd

data Join m a = None | One m a | Both m (Join m a) (Join m a) deriving (Eq, Show)

tag :: Monoid m => Join m a -> m
tag None = mempty
tag (One m _) = m
tag (Both m _ _) = m

a +++ b = Both (tag a <> tag b) a b

at :: (Sized m, Monoid m) => Size -> Join m a -> Maybe a
at 0 (One _ a) = Just a
at i (Both _ l r) | i < n = at i l | otherwise = at (i - n) r where n = size (tag l)
at _ _ = Nothing

class Document d where load :: String -> d
instance Document String where load = id
instance Document (Join (Score, Size) String) where
  load = foldr1 (+++) . map (\w -> One (foldMap worth w, 1) w) . words
    where worth c = if toUpper c `elem` "JQXZ" then 8 else 1

text = load "quiz the lazy fox" :: Join (Score, Size) String

-- >>> tag text
-- (Score {points = 42},Size 4)
-- >>> map (`at` text) [0, 2, 4]
-- [Just "quiz",Just "lazy",Nothing]
-- >>> (fst (tag text) `div` 2, [Score 1 .. 3], fromIntegral (Score 4) / 8, negate (Size 2))
-- (Score {points = 21},[Score {points = 1},Score {points = 2},Score {points = 3}],0.5,Size (-2))
