-- Which method the library and derived code call shows when an instance bends the laws, or a number is NaN.
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Data.Array

newtype Rank = Rank Int deriving (Eq, Show)

instance Ord Rank where
  Rank a < Rank b = a > b
  Rank a <= Rank b = a <= b

newtype Mass = Mass Double deriving (Eq, Ord)

data Point = Point Double Double deriving (Eq, Ord)

data Cell = Cell Int Int deriving (Eq, Ord, Show, Ix)

data Sum = Sum :+ Sum | One deriving (Read, Show)

-- A clock's hours have no negatives.
newtype Hour = Hour Integer deriving (Eq, Ord, Show)

instance Num Hour where
  Hour a + Hour b = Hour (a + b)
  Hour a - Hour b = Hour (a - b)
  negate h = h
  signum (Hour a) = Hour (signum a)
  fromInteger = Hour

instance Enum Hour
instance Real Hour

instance Integral Hour where
  quotRem (Hour a) (Hour b) = (Hour (quot a b), Hour (rem a b))

infixr 4 +++
x:xs +++ ys = x : (xs +++ ys)
[] +++ ys = ys

orders x y = [x < y, x <= y, x > y, x >= y]

-- >>> (orders (Just (Rank 1)) (Just (Rank 2)), orders (Rank 1, 0) (Rank 2, 0), orders [Rank 1] [Rank 2])
-- ([False,False,True,True],[True,True,False,False],[True,True,False,False])

-- >>> (orders (Mass (0 / 0)) (Mass 1), orders (Point 0 (0 / 0)) (Point 0 1), orders (Point (0 / 0) 0) (Point 1 0))
-- ([False,False,False,False],[False,True,False,True],[False,True,False,True])

-- >>> divMod (Hour 7) 2
-- (Hour 2,Hour 3)

-- >>> listArray (Cell 0 0, Cell 1 1) "abcd" ! Cell 2 0
-- *** Exception: Error in array index

-- >>> reads "One :+ One" :: [(Sum, String)]
-- [(One," :+ One"),(One :+ One,"")]

-- >>> (sum (MaybeT [Just 1, Nothing]), traverse Just (ExceptT [Right 1, Left 'a']), "a" +++ "b")
-- (1,Just (ExceptT [Right 1,Left 'a']),"ab")

-- >>> (("a", "b", 1) >>= \x -> ("c", "d", x), mempty <> ("a", "b", "c", (), LT))
-- (("ac","bd",1),("a","b","c",(),LT))
