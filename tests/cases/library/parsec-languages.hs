-- Parsec's token parsers, expression tables, other streams and other monads.
{-# LANGUAGE FlexibleContexts #-}
import Control.Monad.State (lift, modify, runState)
import Data.Functor.Identity
import qualified Data.Text as Text
import Text.Parsec
import Text.Parsec.Error
import Text.Parsec.Expr
import Text.Parsec.Language
import Text.Parsec.Pos
import Text.Parsec.String (Parser)
import qualified Text.Parsec.Token as Token

data Expr = N Integer | V String | Op String Expr Expr | Neg Expr | Let String Expr Expr deriving Show

lexer = Token.makeTokenParser javaStyle {Token.reservedNames = ["let", "in"], Token.reservedOpNames = ["+", "="]}

expr :: Parser Expr
expr = buildExpressionParser table term <?> "expression"
  where
    table = [[Prefix (Neg <$ op "-")], [binary "^" AssocRight], [binary "+" AssocLeft, binary "-" AssocLeft], [binary "<" AssocNone]]
    binary name = Infix (Op name <$ op name)
    op = Token.reservedOp lexer
    term = Token.parens lexer expr <|> N <$> Token.natural lexer <|> binding <|> V <$> Token.identifier lexer
    binding = Let <$> (Token.reserved lexer "let" *> Token.identifier lexer) <*> (op "=" *> expr) <*> (Token.reserved lexer "in" *> expr)

run p = parseTest (Token.whiteSpace lexer *> p <* eof)

number :: Stream s m Char => ParsecT s u m Int
number = read <$> many1 digit

item :: Int -> ParsecT [Int] () Identity Int
item n = tokenPrim show (\place _ _ -> incSourceColumn place 1) (\t -> if t == n then Just t else Nothing)

-- >>> run expr " 1 - 2 - -x ^ 2 ^ 0x1F /* a /* b */ */ < LET y = 3 in y // end"
-- Op "<" (Op "-" (Op "-" (N 1) (N 2)) (Op "^" (Neg (V "x")) (Op "^" (N 2) (N 31)))) (Let "y" (N 3) (V "y"))
-- >>> run expr "1 +"
-- parse error at (line 1, column 4):
-- unexpected end of input
-- expecting end of "+", "(", natural, "let" or identifier
-- >>> run expr "(1 2"
-- parse error at (line 1, column 4):
-- unexpected "2"
-- expecting operator or ")"
-- >>> run expr "1 < 2 < 3"
-- parse error at (line 1, column 9):
-- unexpected "3"
-- ambiguous use of a non associative operator
-- >>> run expr "let in = 1 in 2"
-- parse error at (line 1, column 7):
-- unexpected reserved word "in"
-- expecting letter or digit
-- >>> run expr "1 /* open"
-- parse error at (line 1, column 10):
-- unexpected end of input
-- expecting end of comment
-- >>> run (Token.commaSep lexer (Token.naturalOrFloat lexer)) "0, 0.5, 12e2, 0o17, 3.25e-1"
-- [Left 0,Right 0.5,Right 1200.0,Left 15,Right 0.325]
-- >>> run (Token.brackets lexer (many (Token.integer lexer))) "[- 3 +4 05]"
-- [-3,4,5]
-- >>> run (Token.float lexer) "1."
-- parse error at (line 1, column 3):
-- unexpected end of input
-- expecting fraction
-- >>> run ((,) <$> Token.stringLiteral lexer <*> Token.charLiteral lexer) "\"a\\n\\65\\SOH\\&\\^A\" '\\''"
-- ("a\nA\SOH\SOH",'\'')
-- >>> run (Token.stringLiteral lexer) "\"ab"
-- parse error at (line 1, column 4):
-- unexpected end of input
-- expecting string character or end of string
-- >>> parse (number `sepBy` char ',') "" (Text.pack "1,22")
-- Right [1,22]
-- >>> runState (runParserT (many (number >>= lift . modify . (+) >> spaces)) () "" "1 2 3") 0
-- (Right [(),(),()],6)
-- >>> parseTest (item 1 >> item 2) [1, 3]
-- parse error at (line 1, column 2):
-- unexpected 3
-- >>> either (map messageString . errorMessages) (const []) (parse (letter <|> digit) "" "?")
-- ["\"?\"","\"?\"","letter","digit"]
