-- The type behind Data.Text.
module Lazystep.Text where

import Lazystep.Base (IsString (..), evaluated, strictPair)
import Lazystep.Packed

-- Characters that are all evaluated.
data Text = MkText !Packed
  deriving (Eq, Ord)

-- The text of a string.
textOf :: String -> Text
textOf s = MkText (packed s)

-- The texts of some strings, evaluated.
packAll :: [String] -> [Text]
packAll strings = evaluated (map textOf strings)

-- The texts of two strings, evaluated.
packBoth :: (String, String) -> (Text, Text)
packBoth (s, t) = strictPair (textOf s) (textOf t)

-- The texts of some pieces, evaluated.
textsOf :: [Packed] -> [Text]
textsOf pieces = evaluated (map MkText pieces)

-- The characters of a text.
contentsOf :: Text -> Packed
contentsOf (MkText p) = p

-- The same, as a string that is made as it is needed.
{-# ATOMIC #-}
stringOf :: Text -> String
stringOf (MkText p) = streamed p

-- The characters of a text, for a function that needs at least one.
charactersFor :: String -> Text -> Packed
charactersFor name (MkText p) = if packedLength p == 0 then error ("Data.Text." ++ name ++ ": empty input") else p

instance Show Text where
  showsPrec d (MkText p) rest = let !s = unpacked p in showsPrec d s rest

instance Read Text where
  readsPrec d s = [(t, rest) | (string, rest) <- readsPrec d s, !t <- [textOf string]]

instance IsString Text where
  fromString s = textOf s

instance Semigroup Text where
  {-# ATOMIC #-}
  MkText p <> MkText q = MkText (joined [p, q])

instance Monoid Text where
  mempty = fromString ""
  {-# ATOMIC #-}
  mconcat ts = MkText (joined (map contentsOf ts))
