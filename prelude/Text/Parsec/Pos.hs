-- Places in a parser's input.
module Text.Parsec.Pos
  (module Text.Parsec.Pos, SourcePos, SourceName, Line, Column, sourceName, sourceLine, sourceColumn) where

import Lazystep.Parsec.Error

-- The place with a name, a line and a column.
newPos :: SourceName -> Line -> Column -> SourcePos
newPos name line column = SourcePos name line column

-- The start of an input.
initialPos :: SourceName -> SourcePos
initialPos name = SourcePos name 1 1

-- A number of lines further down.
incSourceLine :: SourcePos -> Line -> SourcePos
incSourceLine place n = setSourceLine place (sourceLine place + n)

-- A number of columns further right.
incSourceColumn :: SourcePos -> Column -> SourcePos
incSourceColumn place n = setSourceColumn place (sourceColumn place + n)

-- The same place under another name.
setSourceName :: SourcePos -> SourceName -> SourcePos
setSourceName place name = place {sourceName = name}

-- The same column of another line.
setSourceLine :: SourcePos -> Line -> SourcePos
setSourceLine place line = place {sourceLine = line}

-- Another column of the same line.
setSourceColumn :: SourcePos -> Column -> SourcePos
setSourceColumn place column = place {sourceColumn = column}

-- The place after a character.
{-# ATOMIC #-}
updatePosChar :: SourcePos -> Char -> SourcePos
updatePosChar (SourcePos name line _) '\n' = SourcePos name (line + 1) 1
updatePosChar (SourcePos name line column) '\t' = SourcePos name line (column + 8 - (column - 1) `mod` 8)
updatePosChar (SourcePos name line column) _ = SourcePos name line (column + 1)

-- The place after some characters.
{-# ATOMIC #-}
updatePosString :: SourcePos -> String -> SourcePos
updatePosString place text = foldl updatePosChar place text
