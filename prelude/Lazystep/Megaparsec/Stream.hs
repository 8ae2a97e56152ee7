{-# LANGUAGE FlexibleInstances #-}
-- The inputs that Megaparsec reads. With no type families, a token is always a character.
module Lazystep.Megaparsec.Stream where

import Data.Text (Text)
import qualified Data.Text as Text
import Lazystep.Text (stringOf)
import Text.Megaparsec.Pos

type Token s = Char

type Tokens s = s

-- Strings and texts.
class Ord s => Stream s where
  take1_ :: s -> Maybe (Char, s)
  fromCharacters :: String -> s
  toCharacters :: s -> String
  -- As many characters from the front of the second as the first has, how many that is, and the rest.
  takeAsMany :: s -> s -> (s, Int, s)
  takeAsMany model input = case takeUpTo (length (toCharacters model)) (const True) input of
    (taken, n, rest) -> (fromCharacters taken, n, rest)

class Stream s => VisualStream s

class Stream s => TraversableStream s

instance Stream [Char] where
  take1_ [] = Nothing
  take1_ (c:cs) = Just (c, cs)
  fromCharacters s = s
  toCharacters s = s

instance Stream Text where
  take1_ t = Text.uncons t
  fromCharacters s = Text.pack s
  toCharacters t = stringOf t
  takeAsMany model input = case Text.splitAt (Text.length model) input of
    (taken, rest) | !n <- Text.length taken -> (taken, n, rest)

{-# FOR T | [Char] | Text #-}
instance VisualStream T

instance TraversableStream T
{-# END #-}

-- At most n characters that pass a test, how many they are, and the rest of the input.
takeUpTo :: Stream s => Int -> (Char -> Bool) -> s -> (String, Int, s)
takeUpTo n p input = go [] 0 input
  where
    go taken !count rest
      | count < n, Just (c, more) <- take1_ rest, p c = go (c : taken) (count + 1) more
      | otherwise = let !s = reverse taken in (s, count, rest)

-- The last place whose line and column were worked out, with the text before it on its line.
data PosState s = PosState
  { pstateInput :: s, pstateOffset :: !Int, pstateSourcePos :: !SourcePos, pstateTabWidth :: Pos
  , pstateLinePrefix :: String }
  deriving (Eq, Show)

-- Works out the line and column of a later offset.
reachOffsetNoLine :: TraversableStream s => Int -> PosState s -> PosState s
reachOffsetNoLine offset (PosState input start (SourcePos name line column) tab prefix) =
  go (offset - start) (unPos line) (unPos column) input
  where
    go n !l !c rest = case take1_ rest of
      Just (next, more) | n > 0 -> case next of
        '\n' -> go (n - 1) (l + 1) 1 more
        '\t' -> go (n - 1) l (c + unPos tab - (c - 1) `rem` unPos tab) more
        _ -> go (n - 1) l (c + 1) more
      _ -> PosState rest (max start offset) (SourcePos name (mkPos l) (mkPos c)) tab prefix

-- reachOffsetNoLine, and the text of the line that is reached.
reachOffset :: TraversableStream s => Int -> PosState s -> (Maybe String, PosState s)
reachOffset offset from = (Just (if null line then "<empty line>" else line), reached {pstateLinePrefix = prefix})
  where
    reached = reachOffsetNoLine offset from
    passed = pstateLinePrefix from ++ take (offset - pstateOffset from) (toCharacters (pstateInput from))
    prefix = reverse (takeWhile (/= '\n') (reverse passed))
    line = concatMap widened (prefix ++ takeWhile (/= '\n') (toCharacters (pstateInput reached)))
    widened c = if c == '\t' then replicate (unPos (pstateTabWidth from)) ' ' else [c]
