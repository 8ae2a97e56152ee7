-- Values that are one thing or another.
module Data.Either (Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight) where

-- The values that are Left.
lefts :: [Either a b] -> [a]
lefts es = [x | Left x <- es]

-- The values that are Right.
rights :: [Either a b] -> [b]
rights es = [y | Right y <- es]

-- The values that are Left, and those that are Right.
partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (Left x:es) = let (xs, ys) = partitionEithers es in (x:xs, ys)
partitionEithers (Right y:es) = let (xs, ys) = partitionEithers es in (xs, y:ys)

-- Whether a value is Left.
isLeft :: Either a b -> Bool
isLeft (Left _) = True
isLeft (Right _) = False

-- Whether a value is Right.
isRight :: Either a b -> Bool
isRight (Left _) = False
isRight (Right _) = True

-- The Left value, or else a default.
fromLeft :: a -> Either a b -> a
fromLeft _ (Left x) = x
fromLeft z (Right _) = z

-- The Right value, or else a default.
fromRight :: b -> Either a b -> b
fromRight z (Left _) = z
fromRight _ (Right y) = y
