-- Parsec, and the wording of its errors.
import Text.Parsec
import Text.Parsec.String (Parser)

data Lisp = Atom String | Number Integer | List [Lisp] deriving Show

lisp :: Parser Lisp
lisp = Atom <$> many1 (letter <|> oneOf "+*")
   <|> Number . read <$> many1 digit
   <|> between (char '(') (char ')') (List <$> sepEndBy lisp spaces)
   <?> "expression"

arithmetic :: Parser Int
arithmetic = power `chainl1` ((-) <$ char '-')
  where power = (read <$> many1 digit) `chainr1` ((^) <$ char '^')

table :: Parser [[String]]
table = (many (noneOf ",\r\n") `sepBy` char ',') `endBy` endOfLine <* eof

keyword :: String -> Parser String
keyword word = try (string word <* notFollowedBy alphaNum)

-- >>> parse lisp "" "(+ 1 (* x 23))"
-- Right (List [Atom "+",Number 1,List [Atom "*",Atom "x",Number 23]])
-- >>> parse lisp "in" "(+ 1\n\t?)"
-- Left "in" (line 2, column 9):
-- unexpected "?"
-- expecting space, expression or ")"
-- >>> parseTest lisp "(a"
-- parse error at (line 1, column 3):
-- unexpected end of input
-- expecting letter, white space, expression or ")"
-- >>> map (parse (arithmetic <* eof) "") ["9-2^2^0-1", "9-", "9 ", ""]
-- [Right 6,Left (line 1, column 3):
-- unexpected end of input
-- expecting digit,Left (line 1, column 2):
-- unexpected ' '
-- expecting digit, "^", "-" or end of input,Left (line 1, column 1):
-- unexpected end of input
-- expecting digit]
-- >>> (parse table "" "a,b\r\n,\n", parse table "" "a,b", parse table "" "a\rb")
-- (Right [["a","b"],["",""]],Left (line 1, column 4):
-- unexpected end of input
-- expecting "," or new-line,Left (line 1, column 3):
-- unexpected "b"
-- expecting "\n")
-- >>> map (parse (string "let" <|> string "lambda") "") ["lambda", "x", "le"]
-- [Left (line 1, column 1):
-- unexpected "a"
-- expecting "let",Left (line 1, column 1):
-- unexpected "x"
-- expecting "let" or "lambda",Left (line 1, column 1):
-- unexpected end of input
-- expecting "let"]
-- >>> map (parse (choice [keyword "in", keyword "int", fail "no keyword"]) "") ["int", "into", "?"]
-- [Right "int",Left (line 1, column 5):
-- unexpected 'o',Left (line 1, column 1):
-- unexpected "?"
-- expecting "in" or "int"
-- no keyword]
-- >>> parse (string "{-" >> manyTill anyChar (try (string "-}"))) "" `map` ["{- a -}", "{- a -"]
-- [Right " a ",Left (line 1, column 7):
-- unexpected end of input
-- expecting "-}"]
-- >>> runParser (skipMany (lower >> modifyState (+ 1)) >> (,) <$> getState <*> getPosition) 0 "f" "abC"
-- Right (2,"f" (line 1, column 3))
-- >>> parse (spaces >> optionMaybe upper >> lookAhead (count 2 hexDigit) >> eof >> tab) "" `map` ["", " f", "Aff"]
-- [Left (line 1, column 1):
-- unexpected end of input
-- expecting white space, uppercase letter or hexadecimal digit,Left (line 1, column 3):
-- unexpected end of input
-- expecting hexadecimal digit,Left (line 1, column 2):
-- unexpected 'f'
-- expecting end of input]
-- >>> parse (eof >> digit) "" ""
-- Left (line 1, column 1):
-- unexpected end of input
-- expecting end of input or digit
