-- A parser monad with Alternative, and a calculator written in it.
import Control.Applicative
import Data.Char

newtype Parser a = Parser { runParser :: String -> Maybe (a, String) }

instance Functor Parser where
  fmap f (Parser p) = Parser $ fmap (\(a, s) -> (f a, s)) . p

instance Applicative Parser where
  pure a = Parser (\s -> Just (a, s))
  pf <*> pa = pf >>= (<$> pa)

instance Monad Parser where
  return = pure
  Parser p >>= f = Parser $ \s -> do
    (a, rest) <- p s
    runParser (f a) rest

instance MonadFail Parser where
  fail _ = empty

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser $ liftA2 (<|>) (runParser p) (runParser q)

next = Parser f where { f [] = Nothing ; f (c:cs) = Just (c, cs) }

satisfy ok = do c <- next
                if ok c
                then return c
                else empty

lexeme p = p <* many (satisfy isSpace)
sign = lexeme . satisfy . (==)

chain :: Parser a -> Parser (a -> a -> a) -> Parser a
chain p op = foldl (flip ($)) <$> p <*> many (flip <$> op <*> p)

total, term, atom :: Parser Double
total = term `chain` ((+) <$ sign '+' <|> (-) <$ sign '-')
term  = atom `chain` ((*) <$ sign '*' <|> (/) <$ sign '/')
atom  = read <$> lexeme (some (satisfy isDigit)) <|> sign '(' *> total <* sign ')'

initial = do { 'x' <- next; optional next }

-- >>> runParser total "2 * (3 + 4) - 10 / 4"
-- Just (11.5,"")
-- >>> runParser total "1 - 2 - 3 )"
-- Just (-4.0,")")
-- >>> map (runParser initial) ["xy", "x", "y"]
-- [Just (Just 'y',""),Just (Nothing,""),Nothing]
