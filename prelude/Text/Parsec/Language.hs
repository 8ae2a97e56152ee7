-- Descriptions of languages to start from.
module Text.Parsec.Language (module Text.Parsec.Language, LanguageDef, GenLanguageDef) where

import Text.Parsec
import Text.Parsec.Token

-- A language with no comments and nothing reserved.
emptyDef :: LanguageDef u
emptyDef = LanguageDef
  { commentStart = "", commentEnd = "", commentLine = "", nestedComments = True
  , identStart = letter <|> char '_', identLetter = alphaNum <|> oneOf "_'"
  , opStart = symbolic, opLetter = symbolic
  , reservedNames = [], reservedOpNames = [], caseSensitive = True
  }
  where symbolic = oneOf "!#$%&*+-./:<=>?@\\^|~"

-- A language with Haskell's comments and names.
haskellStyle :: LanguageDef u
haskellStyle = emptyDef {commentStart = "{-", commentEnd = "-}", commentLine = "--", identStart = letter}

-- A language with Java's comments, in which case does not matter.
javaStyle :: LanguageDef u
javaStyle = haskellStyle {commentStart = "/*", commentEnd = "*/", commentLine = "//", caseSensitive = False}

-- Haskell's own tokens.
haskellDef :: LanguageDef u
haskellDef = haskellStyle
  { identLetter = identLetter haskellStyle <|> char '#'
  , reservedOpNames = words ".. :: = => -> <- @ \\ | ~"
  , reservedNames = concatMap words
      [ "case class data default deriving do else if import in infix infixl infixr instance let module"
      , "newtype of primitive then type where _casm_ _ccall_ export forall foreign"
      ]
  }

-- The parsers of Haskell's tokens.
haskell :: TokenParser u
haskell = makeTokenParser haskellDef
