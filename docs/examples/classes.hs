-- Type classes
-- Watch: the type chooses which instance's equation is used, and a derived method takes one step.

-- >>> area (Square 3) + area (Rectangle 2 5)
-- 19
-- >>> isLarge (Square 4)
-- True
-- >>> maximum [Small, Large, Medium]
-- Large

class Shape a where
  area :: a -> Int
  isLarge :: a -> Bool
  isLarge shape = area shape > 10

data Square = Square Int
data Rectangle = Rectangle Int Int

instance Shape Square where
  area (Square side) = side * side

instance Shape Rectangle where
  area (Rectangle width height) = width * height

data Size = Small | Medium | Large
  deriving (Eq, Ord, Show)
