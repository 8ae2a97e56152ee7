-- The machine's own arrays, indexed from 0 in constant time. A position must be checked before it is used.
module Lazystep.Table where

import Lazystep.Base (foldl')

-- Elements that never change.
data Table e

-- Elements that can be changed.
data Row e

-- The table of a list whose spine is evaluated.
tableFromList :: [e] -> Table e
tableFromList = primitive "tableFromList"

-- The table of any finite list.
tableOf :: [e] -> Table e
tableOf xs = foldl' const () xs `seq` tableFromList xs

-- The element at a position.
tableIndex :: Table e -> Int -> e
tableIndex = primitive "tableIndex"

-- The number of elements.
tableSize :: Table e -> Int
tableSize = primitive "tableSize"

-- Some number of elements, from a position on. They are shared, not copied.
tableSlice :: Table e -> Int -> Int -> Table e
tableSlice = primitive "tableSlice"

-- The elements, in a list whose spine is evaluated.
tableElements :: Table e -> [e]
tableElements = primitive "tableElements"

-- Makes a row of some number of copies.
newRow :: Int -> e -> IO (Row e)
newRow = primitive "newRow"

-- Makes a row of a table's elements.
thawTable :: Table e -> IO (Row e)
thawTable = primitive "thawTable"

-- Makes a table of some number of elements, from a position on.
freezeRow :: Row e -> Int -> Int -> IO (Table e)
freezeRow = primitive "freezeRow"

-- The element at a position.
readRow :: Row e -> Int -> IO e
readRow = primitive "readRow"

-- Replaces the element at a position.
writeRow :: Row e -> Int -> e -> IO ()
writeRow = primitive "writeRow"
