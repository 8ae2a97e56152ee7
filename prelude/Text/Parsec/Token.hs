{-# LANGUAGE FlexibleContexts, RankNTypes #-}
-- Parsers of a language's tokens, each of which skips the white space and comments after it.
module Text.Parsec.Token (LanguageDef, GenLanguageDef (..), TokenParser, GenTokenParser (..), makeTokenParser) where

import Control.Monad
import Data.Char (isAlpha, isSpace, toLower, toUpper)
import Data.Functor.Identity
import Lazystep.Parsec.Literal
import Text.Parsec

type LanguageDef u = GenLanguageDef String u Identity

type TokenParser u = GenTokenParser String u Identity

-- How a language writes its comments, names and operators.
data GenLanguageDef s u m = LanguageDef
  { commentStart, commentEnd, commentLine :: String
  , nestedComments :: Bool
  , identStart, identLetter, opStart, opLetter :: ParsecT s u m Char
  , reservedNames, reservedOpNames :: [String]
  , caseSensitive :: Bool
  }

-- A parser for each kind of token.
data GenTokenParser s u m = TokenParser
  { identifier :: ParsecT s u m String
  , reserved :: String -> ParsecT s u m ()
  , operator :: ParsecT s u m String
  , reservedOp :: String -> ParsecT s u m ()
  , charLiteral :: ParsecT s u m Char
  , stringLiteral :: ParsecT s u m String
  , natural, integer :: ParsecT s u m Integer
  , float :: ParsecT s u m Double
  , naturalOrFloat :: ParsecT s u m (Either Integer Double)
  , decimal, hexadecimal, octal :: ParsecT s u m Integer
  , symbol :: String -> ParsecT s u m String
  , lexeme :: forall a. ParsecT s u m a -> ParsecT s u m a
  , whiteSpace :: ParsecT s u m ()
  , parens, braces, angles, brackets, squares :: forall a. ParsecT s u m a -> ParsecT s u m a
  , semi, comma, colon, dot :: ParsecT s u m String
  , semiSep, semiSep1, commaSep, commaSep1 :: forall a. ParsecT s u m a -> ParsecT s u m [a]
  }

-- The parsers of a language's tokens.
makeTokenParser :: Stream s m Char => GenLanguageDef s u m -> GenTokenParser s u m
makeTokenParser language = TokenParser
  { identifier = spaced (try (unreserved "word" isKeyword (word identStart identLetter <?> "identifier")))
  , reserved = \name -> spaced (try (spelled name >> endOf name identLetter))
  , operator = spaced (try (unreserved "operator" isKeySymbol (word opStart opLetter <?> "operator")))
  , reservedOp = \name -> spaced (try (string name >> endOf name opLetter))
  , charLiteral = spaced quotedChar <?> "character"
  , stringLiteral = spaced (quotedString <?> "literal string")
  , natural = spaced unsigned <?> "natural"
  , integer = spaced (spaced sign <*> unsigned) <?> "integer"
  , float = spaced (decimalDigits >>= floatAfter) <?> "float"
  , naturalOrFloat = spaced wholeOrFloat <?> "number"
  , decimal = decimalDigits
  , hexadecimal = hexadecimalDigits
  , octal = octalDigits
  , symbol = mark
  , lexeme = spaced
  , whiteSpace = blanks language
  , parens = between (mark "(") (mark ")")
  , braces = between (mark "{") (mark "}")
  , angles = between (mark "<") (mark ">")
  , brackets = between (mark "[") (mark "]")
  , squares = between (mark "[") (mark "]")
  , semi = mark ";"
  , comma = mark ","
  , colon = mark ":"
  , dot = mark "."
  , semiSep = (`sepBy` mark ";")
  , semiSep1 = (`sepBy1` mark ";")
  , commaSep = (`sepBy` mark ",")
  , commaSep1 = (`sepBy1` mark ",")
  }
  where
    spaced p = p <* blanks language
    mark text = spaced (string text)
    word first later = (:) <$> first language <*> many (later language)
    endOf name later = notFollowedBy (later language) <?> "end of " ++ show name
    unreserved kind isReserved p = do
      name <- p
      if isReserved name then unexpected ("reserved " ++ kind ++ " " ++ show name) else return name
    isKeyword name = folded name `elem` map folded (reservedNames language)
    isKeySymbol name = name `elem` reservedOpNames language
    folded name = if caseSensitive language then name else map toLower name
    spelled name
      | caseSensitive language = void (string name)
      | otherwise = mapM_ (\c -> inEitherCase c <?> show name) name
    inEitherCase c = if isAlpha c then char (toLower c) <|> char (toUpper c) else char c

-- Any amount of white space and comments.
blanks :: Stream s m Char => GenLanguageDef s u m -> ParsecT s u m ()
blanks language = skipMany (choice (skipMany1 (satisfy isSpace) : comments) <?> "")
  where
    comments = [toLineEnd | commentLine language /= ""] ++ [bracketed | commentStart language /= ""]
    toLineEnd = try (string (commentLine language)) >> skipMany (satisfy (/= '\n'))
    bracketed = try (string (commentStart language)) >> inside
    inside = void (try (string (commentEnd language))) <|> (piece >> inside) <?> "end of comment"
    piece = choice ([bracketed | nestedComments language] ++ [void anyChar])
