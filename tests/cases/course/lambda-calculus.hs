{-# LANGUAGE RankNTypes #-}
-- Substitution, and Church numerals in Haskell itself.
import Data.List (union, (\\))

data Term = V String | Term :@ Term | L String Term deriving Eq
infixl 9 :@

instance Show Term where
  showsPrec _ (V x) = showString x
  showsPrec p (f :@ a) = showParen (p > 1) $ showsPrec 1 f . showChar ' ' . showsPrec 2 a
  showsPrec p (L x b) = showParen (p > 0) $ showString ('\\' : x ++ ".") . shows b

free (V x) = [x]
free (f :@ a) = free f `union` free a
free (L x b) = free b \\ [x]

subst x s t@(V y) = if x == y then s else t
subst x s (f :@ a) = subst x s f :@ subst x s a
subst x s t@(L y b)
  | x == y = t
  | y `notElem` free s = L y (subst x s b)
  | let y' = y ++ "'" = subst x s (L y' (subst y (V y') b))

normal (L x b) = L x (normal b)
normal (f :@ a) | L x b <- f' = normal (subst x a b)
                | otherwise   = f' :@ normal a
  where f' = normal f
normal t = t

newtype Church = Church (forall a. (a -> a) -> a -> a)

church n = Church (\f -> foldr (.) id (replicate n f))
power (Church m) (Church n) = Church (n m)
count (Church n) = n (+ 1) 0

two = L "f" $ L "x" $ V "f" :@ (V "f" :@ V "x")

-- >>> normal (two :@ two)
-- \x.\x'.x (x (x (x x')))
-- >>> count (church 2 `power` church 5)
-- 32
