-- A small game tree with minimax.
import Data.List
import Data.Ord (comparing)

data Mark = O | Blank | X deriving (Eq, Ord, Show)
type Board = [[Mark]]
data Rose a = Rose a [Rose a]

instance Functor Rose where
    fmap f (Rose x kids) = Rose (f x) (fmap f <$> kids)

other O = X
other X = O

linesOf b = b ++ transpose b ++ [diagonal b, diagonal (map reverse b)]
  where diagonal rows = zipWith (!!) rows [0..]

winner b = case [m | m <- [O, X], any (all (== m)) (linesOf b)] of { (m:_) -> m; [] -> Blank }

moves m b | winner b /= Blank = []
          | otherwise = [rowsOf (l ++ m : r) | (l, Blank : r) <- zip (inits cells) (tails cells)]
  where cells = concat b
        rowsOf = takeWhile (not . null) . unfoldr (Just . splitAt 3)

game m b = Rose b [game (other m) b' | b' <- moves m b]

value _ (Rose b [])   = winner b
value m (Rose _ kids) = (if m == X then maximum else minimum) (map (value (other m)) kids)

best b = maximumBy (comparing (value O . game O)) (moves X b)

draw :: Board -> IO ()
draw = mapM_ putStrLn . intersperse "-+-+-" . map (intersperse '|' . map glyph)
  where glyph Blank = ' '
        glyph m     = head (show m)

position = [[X, O, X], [O, Blank, Blank], [Blank, X, O]]

-- >>> value X (game X position)
-- Blank
-- >>> draw (best position)
-- X|O|X
-- -+-+-
-- O| |
-- -+-+-
-- X|X|O
