-- Compiling expressions with exceptions to a stack machine.
data Term = Lit Integer | Term :+ Term | Raise | Term `Rescue` Term deriving Show

data Instr = PUSH Integer | ADD | RAISE | MARK [Instr] | UNMARK deriving (Show, Eq)

meaning :: Term -> Maybe Integer
meaning (Lit n)        = pure n
meaning (a :+ b)       = (+) <$> meaning a <*> meaning b
meaning Raise          = Nothing
meaning (a `Rescue` h) = maybe (meaning h) Just (meaning a)

compile t = emit t []
    where
        emit (Lit n) k      = PUSH n : k
        emit (a :+ b) k     = emit a (emit b (ADD : k))
        emit Raise _        = [RAISE]
        emit (Rescue a h) k = MARK (emit h k) : emit a (UNMARK : k)

run :: [Instr] -> [Either [Instr] Integer] -> Maybe Integer
run [] [Right n]                        = Just n
run (PUSH n : k) s                      = run k (Right n : s)
run (ADD : k) (Right b : Right a : s)   = run k (Right (a + b) : s)
run (MARK h : k) s                      = run k (Left h : s)
run (UNMARK : k) (top : Left _ : s)     = run k (top : s)
run (RAISE : _) s | Left h : s' <- dropWhile (either (const False) (const True)) s = run h s'
                  | otherwise = Nothing

sample = Lit 1 :+ ((Lit (-2) :+ Raise) `Rescue` Lit 40)

-- >>> sample
-- Lit 1 :+ ((Lit (-2) :+ Raise) `Rescue` Lit 40)
-- >>> compile sample
-- [PUSH 1,MARK [PUSH 40,ADD],PUSH (-2),RAISE]
-- >>> (meaning sample, run (compile sample) [])
-- (Just 41,Just 41)
-- >>> run [ADD] []
-- *** Exception: run
