-- Conway's game, and a main that prints generations.
module Main (main) where

import Control.Monad (forM_, when)
import Data.List
import System.IO

type Cell = (Int, Int)

around :: Cell -> [Cell]
around (x,y) = [ ((x+dx) `mod` 5, (y+dy) `mod` 5) | dx <- [-1..1], dy <- [-1..1], (dx,dy) /= (0,0) ]

step cells = [ c | g@(c:_) <- group . sort $ cells >>= around
                 , length g == 3 || length g == 2 && c `elem` cells ]

main = do
    hSetBuffering stdout NoBuffering
    let glider = [(1,0),(2,1),(0,2),(1,2),(2,2)]
        render cells =
            [[if (x,y) `elem` cells then 'O' else '.' | x <- [0..4]] | y <- [0..3]]
    forM_ (zip [0 :: Int ..] . take 2 $ iterate step glider) $ \(n, cells) -> do
        when (n > 0) $ putChar '\n'
        putStr "generation "; print n
        mapM_ putStrLn $ render cells
    where _unused = ()

-- >>> main
-- generation 0
-- .O...
-- ..O..
-- OOO..
-- .....
-- <BLANKLINE>
-- generation 1
-- .....
-- O.O..
-- .OO..
-- .O...
