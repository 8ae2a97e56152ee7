-- Values from text.
module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither
  , Lexeme (..), lexP, parens, readListDefault, readListPrecDefault, module Text.ParserCombinators.ReadPrec
  ) where

import Lazystep.Base (Read (..), isAlpha, isDigit, readEither, readMaybe, readsBracketed)
import Lazystep.Strict (evaluated)
import Text.ParserCombinators.ReadPrec

-- A token of Haskell.
data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Numeral | EOF
  deriving (Eq, Show)

-- A number as it is written.
newtype Numeral = Numeral String
  deriving (Eq, Show)

-- The next token.
lexP :: ReadPrec Lexeme
lexP = readS_to_Prec readLexeme
  where
    readLexeme _ s = [(lexeme, rest) | (token, rest) <- lex s, let !lexeme = classify (evaluated token)]
    classify "" = EOF
    classify token@(c:_)
      | c == '\'' = Char (read token)
      | c == '"' = String (read token)
      | isDigit c = Number (Numeral token)
      | isAlpha c || c == '_' = Ident token
      | c `elem` ",()[]{};`" || token `elem` words ".. :: = => -> <- @ \\ | ~" = Punc token
      | otherwise = Symbol token

-- Allows any number of brackets round what a parser reads.
parens :: ReadPrec a -> ReadPrec a
parens p = p +++ readS_to_Prec (\_ -> readParen True (readPrec_to_S p minPrec))

-- The usual readList.
readListDefault :: Read a => ReadS [a]
readListDefault s = readsBracketed s

-- The usual readListPrec.
readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = readS_to_Prec (const readsBracketed)
