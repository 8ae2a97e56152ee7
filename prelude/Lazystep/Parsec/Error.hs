-- Where a parser failed, and what it has to say about that.
module Lazystep.Parsec.Error where

import Data.List (intercalate, nub)

type SourceName = String

type Line = Int

type Column = Int

data SourcePos = SourcePos {sourceName :: SourceName, sourceLine :: !Line, sourceColumn :: !Column}
  deriving (Eq, Ord)

instance Show SourcePos where
  show (SourcePos name line column) =
    concat ["\"" ++ name ++ "\" " | not (null name)] ++ "(line " ++ show line ++ ", column " ++ show column ++ ")"

-- The place after a character.
{-# ATOMIC #-}
advance :: SourcePos -> Char -> SourcePos
advance (SourcePos name line _) '\n' = SourcePos name (line + 1) 1
advance (SourcePos name line column) '\t' = SourcePos name line (column + 8 - (column - 1) `mod` 8)
advance (SourcePos name line column) _ = SourcePos name line (column + 1)

-- What a primitive parser met (nothing, at the end of input), and what `unexpected`, `<?>` and `fail` were told.
data Remark = Met String | Unexpected String | Expected String | Failed String
  deriving Eq

data ParseError = ParseError {errorPos :: SourcePos, remarks :: [Remark]}
  deriving Eq

instance Show ParseError where
  show (ParseError place []) = show place ++ ":unknown parse error"
  show (ParseError place said) = show place ++ ":" ++ concatMap ('\n' :) (distinct [met, unexpected, expected, failed])
    where
      met = case [text | Met text <- said] of
        text:_ | null [() | Unexpected _ <- said] -> "unexpected " ++ if null text then "end of input" else text
        _ -> ""
      unexpected = listed "unexpected " [text | Unexpected text <- said]
      expected = listed "expecting " [text | Expected text <- said]
      failed = listed "" [text | Failed text <- said]

-- The texts that say something, once each.
distinct :: [String] -> [String]
distinct texts = nub (filter (not . null) texts)

-- Some texts after a word, as in `expecting a, b or c`.
listed :: String -> [String] -> String
listed word texts = case distinct texts of
  [] -> ""
  [only] -> word ++ only
  several -> word ++ intercalate ", " (init several) ++ " or " ++ last several

-- The error that got further, or both if they are at one place.
{-# ATOMIC #-}
merge :: ParseError -> ParseError -> ParseError
merge a@(ParseError here these) b@(ParseError there those)
  | null these /= null those = if null those then a else b
  | here == there = ParseError here (these ++ those)
  | otherwise = if here > there then a else b

-- An error that expects one thing in place of all that it did.
{-# ATOMIC #-}
expecting :: String -> ParseError -> ParseError
expecting what (ParseError place said) = ParseError place (Expected what : filter (not . isExpected) said)
  where
    isExpected (Expected _) = True
    isExpected _ = False
