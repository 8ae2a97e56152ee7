-- The older form of Text.Parsec.Expr.
module Text.ParserCombinators.Parsec.Expr (Assoc (..), Operator (..), OperatorTable, buildExpressionParser) where

import Text.Parsec.Expr (Assoc (..))
import qualified Text.Parsec.Expr as Expr
import Text.Parsec.String (GenParser)

-- A parser of an operator, which gives the operator's meaning.
data Operator token u a
  = Infix (GenParser token u (a -> a -> a)) Assoc
  | Prefix (GenParser token u (a -> a))
  | Postfix (GenParser token u (a -> a))

-- A row for each precedence, the highest first.
type OperatorTable token u a = [[Operator token u a]]

-- Expressions, given their operators and their simplest terms.
buildExpressionParser :: OperatorTable token u a -> GenParser token u a -> GenParser token u a
buildExpressionParser table term = Expr.buildExpressionParser (map (map newer) table) term
  where
    newer (Infix op assoc) = Expr.Infix op assoc
    newer (Prefix op) = Expr.Prefix op
    newer (Postfix op) = Expr.Postfix op
