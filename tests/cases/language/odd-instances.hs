-- Which method the library and derived code call shows when an instance bends the laws, or a number is NaN.
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Writer (execWriter, tell)
import Data.Array
import Data.Foldable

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

-- Its (<*>) performs both sides, though its (>>=) stops at a failure.
newtype Attempt a = Attempt {attempt :: IO (Maybe a)}

instance Functor Attempt where
  fmap f = Attempt . fmap (fmap f) . attempt

instance Applicative Attempt where
  pure = Attempt . pure . Just
  Attempt f <*> Attempt x = Attempt ((<*>) <$> f <*> x)

instance Monad Attempt where
  Attempt m >>= f = Attempt (m >>= maybe (return Nothing) (attempt . f))

onlyOdd n = Attempt (print n >> return (if odd n then Just n else Nothing))

-- From before Semigroup was a superclass, and patched only so that it compiles.
newtype Score = Score Int deriving Show

instance Semigroup Score where
  (<>) = undefined

instance Monoid Score where
  mempty = Score 0
  mappend (Score a) (Score b) = Score (a + b)

data Both a = Both a a

instance Foldable Both where
  foldr f z (Both _ y) = f y z
  foldMap f (Both x y) = f x <> f y

data Fraction = Int :/ Int

infixl 7 :/

instance Eq Fraction where
  a :/ b == c :/ d = a * d == b * c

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

-- >>> attempt (mapM onlyOdd [1, 2, 3])
-- 1
-- 2
-- 3
-- Nothing

-- >>> attempt (sequence [onlyOdd 2, onlyOdd 4] >> mapM_ onlyOdd [5])
-- 2
-- 4
-- Nothing

-- >>> 1 :/ 2 == 2 :/ 4
-- True

-- >>> (mconcat [Score 1, Score 2], foldMap Score [3, 4], execWriter (tell (Score 5) >> tell (Score 6)))
-- (Score 3,Score 7,Score 11)

-- >>> let b = Both 1 2 in (sum b, length b, elem 1 b, find odd b, all even b, foldl (-) 0 b, foldr' (:) [] b)
-- (2,1,True,Just 1,False,-3,[1,2])
