-- A parser monad
-- Watch: `>>=` passes the unread input along, and `orElse` goes back to the same input when its first parser fails.
import Control.Monad (ap, liftM)
import Data.Char (digitToInt, isDigit)

-- >>> parse digit "7up"
-- Just (7,"up")
-- >>> parse total "1+2"
-- Just (3,"")

newtype Parser a = Parser (String -> Maybe (a, String))

parse :: Parser a -> String -> Maybe (a, String)
parse (Parser f) input = f input

instance Monad Parser where
  p >>= k = Parser (\input -> continue (parse p input) k)

continue :: Maybe (a, String) -> (a -> Parser b) -> Maybe (b, String)
continue Nothing _ = Nothing
continue (Just (x, rest)) k = parse (k x) rest

instance Applicative Parser where
  pure x = Parser (\input -> Just (x, input))
  (<*>) = ap

instance Functor Parser where
  fmap = liftM

orElse :: Parser a -> Parser a -> Parser a
orElse p q = Parser (\input -> maybe (parse q input) Just (parse p input))

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = Parser next
  where
    next (c:rest) | wanted c = Just (c, rest)
    next _ = Nothing

digit :: Parser Int
digit = do
  c <- satisfy isDigit
  pure (digitToInt c)

-- Digits with plus signs between them.
total :: Parser Int
total = do
  n <- digit
  more n `orElse` pure n

more :: Int -> Parser Int
more n = do
  satisfy (== '+')
  m <- total
  pure (n + m)
