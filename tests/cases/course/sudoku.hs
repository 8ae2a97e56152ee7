-- A four-by-four sudoku by pruning, and n queens.
import Data.List (transpose, (\\), delete)

type Matrix a = [[a]]

boxes :: Matrix a -> Matrix a
boxes = map concat . concatMap transpose . pairs . map pairs
        where pairs [] = []
              pairs xs = take 2 xs : pairs (drop 2 xs)

single [_] = True
single _   = False

prune = by boxes . by transpose . by id
        where by f = f . map thin . f
              thin row = [if single c then c else c \\ concat (filter single row) | c <- row]

fix f x = if x == x' then x else fix f x'
          where x' = f x

solve = map concat . fix prune . map (map (\c -> if c == '.' then "1234" else [c]))

queens n = place n where
  place 0 = [[]]
  place k = [q:qs | qs <- place (k-1), q <- [1..n] \\ qs, and [abs (q-c) /= d | (d,c) <- zip [1..] qs]]

-- >>> solve ["1...", "..2.", ".3..", "...4"]
-- ["1243","3421","4312","2134"]
-- >>> queens 5 !! 3
-- [4,1,3,5,2]
