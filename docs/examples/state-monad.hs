-- A state monad of your own
-- Watch: each statement uses the `>>=` written here, which hands the counter from one to the next.
import Control.Monad (ap, liftM)

-- >>> run two 0
-- ([0,1],2)
-- >>> fst (run (number "ab") 1)
-- [(1,'a'),(2,'b')]

newtype Counter a = Counter (Int -> (a, Int))

run :: Counter a -> Int -> (a, Int)
run (Counter f) n = f n

instance Monad Counter where
  m >>= k = Counter (\n -> case run m n of (x, n') -> run (k x) n')

instance Applicative Counter where
  pure x = Counter (\n -> (x, n))
  (<*>) = ap

instance Functor Counter where
  fmap = liftM

fresh :: Counter Int
fresh = Counter (\n -> (n, n + 1))

two :: Counter [Int]
two = do
  a <- fresh
  b <- fresh
  pure [a, b]

number :: [a] -> Counter [(Int, a)]
number [] = pure []
number (x:xs) = do
  n <- fresh
  rest <- number xs
  pure ((n, x) : rest)
