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

-- What a primitive parser met (nothing, at the end of input), and what `unexpected`, `<?>` and `fail` were told.
data Message = SysUnExpect String | UnExpect String | Expect String | Message String
  deriving Eq

data ParseError = ParseError {errorPos :: SourcePos, remarks :: [Message]}
  deriving Eq

instance Show ParseError where
  show (ParseError place []) = show place ++ ":unknown parse error"
  show (ParseError place said) = show place ++ ":" ++ concatMap ('\n' :) (distinct [met, unexpected, expected, failed])
    where
      met = case [text | SysUnExpect text <- said] of
        text:_ | null [() | UnExpect _ <- said] -> "unexpected " ++ if null text then "end of input" else text
        _ -> ""
      unexpected = listed "unexpected " [text | UnExpect text <- said]
      expected = listed "expecting " [text | Expect text <- said]
      failed = listed "" [text | Message text <- said]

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

-- An error that expects some things in place of all that it did.
{-# ATOMIC #-}
expecting :: [String] -> ParseError -> ParseError
expecting things (ParseError place said) = ParseError place (map Expect things ++ filter (not . isExpected) said)
  where
    isExpected (Expect _) = True
    isExpected _ = False
