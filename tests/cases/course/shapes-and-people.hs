-- Records, derived instances and a class with an instance for a list.
module Shapes
( Point(..)
, Shape(..)
, area
, nudge
, Person(..)
) where

import qualified Data.Map as Map

data Point = Point Float Float deriving (Show)
data Shape = Circle Point Float | Rectangle Point Point deriving (Show)

area :: Shape -> Float
area (Circle _ r) = pi * r ^ 2
area (Rectangle (Point a b) (Point c d)) = (abs $ c - a) * (abs $ d - b)

nudge :: Shape -> Float -> Float -> Shape
nudge (Circle (Point x y) r) dx dy = Circle (Point (x+dx) (y+dy)) r
nudge s _ _ = s

data Person = Person { firstName, lastName :: String
                     , age :: Int
                     , height :: Float
                     } deriving (Eq, Ord, Show, Read)

class Truthy a where
    truthy :: a -> Bool

instance Truthy Int where
    truthy 0 = False
    truthy _ = True

instance Truthy [a] where truthy = not . null
instance Truthy (Maybe a) where truthy = maybe False (const True)

ada = Person {lastName = "Byron", firstName = "Ada", age = 36, height = 1.65}

byName = Map.fromListWith (++) [(lastName p, [age p]) | p <- [ada, ada {age = 8}, ada {lastName = "King"}]]

-- >>> map area [Circle (Point 0 0) 10, Rectangle (Point 0 0) (Point 2.5 (-4))]
-- [314.15927,10.0]
-- >>> nudge (Circle (Point 1 2) 3) (-5) 0.1
-- Circle (Point (-4.0) 2.1) 3.0
-- >>> Just ada
-- Just (Person {firstName = "Ada", lastName = "Byron", age = 36, height = 1.65})
-- >>> read (show ada) == ada
-- True
-- >>> byName
-- fromList [("Byron",[8,36]),("King",[36])]
-- >>> (truthy "", truthy (Just 0), truthy (length []))
-- (False,True,False)
