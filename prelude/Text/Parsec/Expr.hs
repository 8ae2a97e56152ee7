-- Parsers of expressions, built from a table of operators.
module Text.Parsec.Expr (Assoc (..), Operator (..), OperatorTable, buildExpressionParser) where

import Text.Parsec

data Assoc = AssocNone | AssocLeft | AssocRight

-- A parser of an operator, which gives the operator's meaning.
data Operator s u m a
  = Infix (ParsecT s u m (a -> a -> a)) Assoc
  | Prefix (ParsecT s u m (a -> a))
  | Postfix (ParsecT s u m (a -> a))

-- A row for each precedence, the highest first.
type OperatorTable s u m a = [[Operator s u m a]]

-- Expressions, given their operators and their simplest terms.
buildExpressionParser :: Stream s m t => OperatorTable s u m a -> ParsecT s u m a -> ParsecT s u m a
buildExpressionParser table term = foldl level term table

-- Terms joined by the operators of one precedence, which cannot be mixed if they group differently.
level :: Stream s m t => ParsecT s u m a -> [Operator s u m a] -> ParsecT s u m a
level term row = operand >>= \x -> rightwards x <|> leftwards x <|> single x <|> return x <?> "operator"
  where
    operand = do
      before <- option id (choice [op | Prefix op <- row] <?> "")
      x <- term
      after <- option id (choice [op | Postfix op <- row] <?> "")
      return (after (before x))
    left = choice [op | Infix op AssocLeft <- row]
    right = choice [op | Infix op AssocRight <- row]
    none = choice [op | Infix op AssocNone <- row]
    rightwards x = do { f <- right; y <- operand; fmap (f x) (rightwards y <|> return y) } <|> noLeft <|> noNone
    leftwards x = do { f <- left; y <- operand; leftwards (f x y) <|> return (f x y) } <|> noRight <|> noNone
    single x = do { f <- none; y <- operand; noRight <|> noLeft <|> noNone <|> return (f x y) }
    noLeft = ambiguous "left" left
    noRight = ambiguous "right" right
    noNone = ambiguous "non" none
    ambiguous side op = try (op >> fail ("ambiguous use of a " ++ side ++ " associative operator"))
