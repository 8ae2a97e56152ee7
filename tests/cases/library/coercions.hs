-- Data.Coerce.
import Data.Coerce
import Data.Monoid
import qualified Data.Map as Map

newtype Age = Age Int deriving (Eq, Ord, Show)
newtype Names = Names [String] deriving Show

older :: Age -> Age
older = coerce ((+ 1) :: Int -> Int)

total :: [Int] -> Int
total ns = getSum (mconcat (coerce ns))

-- >>> (older (Age 3), coerce [Age 1, Age 2] :: [Int], coerce (Just (5 :: Int)) :: Maybe Age)
-- (Age 4,[1,2],Just (Age 5))
-- >>> total [1, 2, 3]
-- 6
-- >>> (coerce ["a"] :: Names, length (coerce (Names ["a", "b"]) :: [String]))
-- (Names ["a"],2)
-- >>> coerce (Map.singleton 'k' (Age 2)) :: Map.Map Char (Sum Int)
-- fromList [('k',Sum {getSum = 2})]
-- >>> case coerce (Age 0) :: Int of { 0 -> "zero"; _ -> "more" }
-- "zero"
