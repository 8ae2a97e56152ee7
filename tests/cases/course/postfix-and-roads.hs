-- Two folds: a postfix calculator and a cheapest path.
import Data.List
import Text.Read (readMaybe)
import Control.Monad (foldM, liftM)

postfix :: (Read a, Floating a) => String -> Maybe a
postfix line = do
    [answer] <- foldM step [] (words line)
    return answer
    where   step (x:y:ys) "*" = return ((x * y):ys)
            step (x:y:ys) "-" = return ((y - x):ys)
            step (x:y:ys) "^" = return ((y ** x):ys)
            step (x:xs) "ln"  = return (log x:xs)
            step xs "sum"     = return [sum xs]
            step xs number    = liftM (:xs) (readMaybe number)

data Road = North | South | Across deriving (Show, Eq, Ord)

cheapest sections = reverse . snd . uncurry min $ foldl' extend ((0, []), (0, [])) sections
  where extend ((n, ns), (s, ss)) (a, b, c) =
          let north = min (n + a, North:ns) (s + b + c, Across:South:ss)
              south = min (s + b, South:ss) (n + a + c, Across:North:ns)
          in  (north, south)

-- >>> postfix "10 4 3 sum 2 * 0.5 ^"
-- Just 5.830951894845301
-- >>> map postfix ["2.7 ln", "1 2", "1 x *", "-1e-3"]
-- [Just 0.9932517730102834,Nothing,Nothing,Just (-1.0e-3)]
-- >>> cheapest [(50, 10, 30), (5, 90, 20), (40, 2, 25)]
-- [South,Across,North,Across,South]
