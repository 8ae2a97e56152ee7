-- Pattern synonyms of all three kinds.
{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
module PatternSynonyms (Shape (Square), pattern Origin, area) where

data Shape = Rectangle Int Int | Circle Int deriving Show

pattern Origin :: (Int, Int)
pattern Origin = (0, 0)

pattern Square :: Int -> Shape
pattern Square side <- (sideOf -> Just side)
  where Square side = Rectangle side side

infixr 5 :::
pattern x ::: xs = x : xs

pattern Second y <- _ ::: y ::: _

pattern Whole all first <- all@(first : _)

sideOf (Rectangle w h) | w == h = Just w
sideOf _ = Nothing

area (Square s) = s * s
area (Rectangle w h) = w * h
area (Circle r) = 3 * r * r

far p@Origin = fst p + 2 ^ 64
far _ = 1

Second two = "abc"

-- >>> map area [Square 3, Rectangle 2 5, Circle 1]
-- [9,10,3]
-- >>> (Square 2, Origin, 1 ::: 2 ::: [], two)
-- (Rectangle 2 2,(0,0),[1,2],'b')
-- >>> far (0, 0)
-- 0
-- >>> [y | Second y <- ["ab", "c", "def"]]
-- "be"
-- >>> case "hi" of Whole s c -> c : s
-- "hhi"
-- >>> do { Second y <- Just "a"; return y }
-- Nothing
