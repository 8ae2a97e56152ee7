-- An evaluator in the Maybe monad
-- Watch: a `do` block runs a statement at a time, and the first Nothing skips all that follows.

-- >>> eval (Divide (Number 6) (Number 3))
-- Just 2
-- >>> eval (Add (Divide (Number 1) (Number 0)) (Number 5))
-- Nothing

data Expr = Number Int | Add Expr Expr | Divide Expr Expr

eval :: Expr -> Maybe Int
eval (Number n) = Just n
eval (Add a b) = do
  x <- eval a
  y <- eval b
  Just (x + y)
eval (Divide a b) = do
  x <- eval a
  y <- eval b
  if y == 0 then Nothing else Just (x `div` y)
