-- Classifying and converting characters.
module Data.Char
  ( Char, GeneralCategory (..), generalCategory
  , isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint, isDigit, isOctDigit, isHexDigit
  , isMark, isNumber, isPunctuation, isSymbol, isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower
  , toUpper, toLower, toTitle, digitToInt, intToDigit, ord, chr, showLitChar, lexLitChar, readLitChar
  ) where

import Lazystep.Enum (chr, ord)
import Lazystep.Lex (readLitChar)
import Lazystep.String

-- Unicode's kinds of character.
data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Show, Read)

-- The kind of a character.
{-# ATOMIC #-}
generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (categoryNumber c)

-- The position of a character's kind in GeneralCategory.
categoryNumber :: Char -> Int
categoryNumber = primitive "generalCategory"

-- Whether a character's kind lies between two others.
inCategories :: GeneralCategory -> GeneralCategory -> Char -> Bool
inCategories first final c = let n = categoryNumber c in fromEnum first <= n && n <= fromEnum final

-- Whether a character is a small letter.
isLower :: Char -> Bool
isLower = primitive "isLower"

-- Whether a character is a capital letter.
isUpper :: Char -> Bool
isUpper = primitive "isUpper"

-- The same as isAlpha.
isLetter :: Char -> Bool
isLetter = primitive "isAlpha"

-- Whether a character is a control code, such as a newline.
{-# ATOMIC #-}
isControl :: Char -> Bool
isControl c = inCategories Control Control c

-- Whether a character can be printed. A space can.
{-# ATOMIC #-}
isPrint :: Char -> Bool
isPrint c = inCategories UppercaseLetter Space c

-- Whether a character is an accent or the like, which combines with the one before.
{-# ATOMIC #-}
isMark :: Char -> Bool
isMark c = inCategories NonSpacingMark EnclosingMark c

-- Whether a character is a number in any script.
{-# ATOMIC #-}
isNumber :: Char -> Bool
isNumber c = inCategories DecimalNumber OtherNumber c

-- Whether a character is a punctuation mark.
{-# ATOMIC #-}
isPunctuation :: Char -> Bool
isPunctuation c = inCategories ConnectorPunctuation OtherPunctuation c

-- Whether a character is a symbol, such as + or $.
{-# ATOMIC #-}
isSymbol :: Char -> Bool
isSymbol c = inCategories MathSymbol OtherSymbol c

-- Whether a character is a space or one of Unicode's separators.
{-# ATOMIC #-}
isSeparator :: Char -> Bool
isSeparator c = inCategories Space ParagraphSeparator c

-- Whether a character is one of the first 128.
{-# ATOMIC #-}
isAscii :: Char -> Bool
isAscii c = c <= '\127'

-- Whether a character is one of the first 256.
{-# ATOMIC #-}
isLatin1 :: Char -> Bool
isLatin1 c = c <= '\255'

-- Whether a character is one of A to Z.
{-# ATOMIC #-}
isAsciiUpper :: Char -> Bool
isAsciiUpper c = c >= 'A' && c <= 'Z'

-- Whether a character is one of a to z.
{-# ATOMIC #-}
isAsciiLower :: Char -> Bool
isAsciiLower c = c >= 'a' && c <= 'z'

-- The capital form of a letter. Other characters stay as they are.
toUpper :: Char -> Char
toUpper = primitive "toUpper"

-- The small form of a letter. Other characters stay as they are.
toLower :: Char -> Char
toLower = primitive "toLower"

-- The form that a letter has at the start of a title.
toTitle :: Char -> Char
toTitle = primitive "toTitle"

-- The digit for a number from 0 to 15.
{-# ATOMIC #-}
intToDigit :: Int -> Char
intToDigit n
  | n >= 0 && n <= 9 = chr (n + 48)
  | n >= 10 && n <= 15 = chr (n + 87)
  | otherwise = error ("Char.intToDigit: not a digit " ++ show n)

-- The text of one character as it is written between quotes.
{-# ATOMIC #-}
lexLitChar :: ReadS String
lexLitChar s = [(take (length s - length rest) s, rest) | (_, rest) <- readLitChar s]
