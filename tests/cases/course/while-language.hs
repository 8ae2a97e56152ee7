{-# LANGUAGE GeneralizedNewtypeDeriving, FlexibleContexts #-}
-- An interpreter over the mtl classes.
import Control.Monad.State
import Control.Monad.Writer
import Control.Monad.Except
import qualified Data.Map as M

data Expr = N Int | X String | Op Char Expr Expr
data Stmt = String := Expr | While Expr [Stmt] | Say Expr
infix 1 :=

instance Num Expr where
  fromInteger = N . fromInteger
  (+) = Op '+'; (-) = Op '-'; (*) = Op '*'
  abs = undefined; signum = undefined

newtype Run a = Run { unRun :: StateT (M.Map String Int) (ExceptT String (Writer [Int])) a }
  deriving (Functor, Applicative, Monad, MonadState (M.Map String Int), MonadError String, MonadWriter [Int])

eval :: (MonadState (M.Map String Int) m, MonadError String m) => Expr -> m Int
eval (N n) = pure n
eval (X v) = gets (M.lookup v) >>= maybe (throwError $ "unbound " ++ v) return
eval (Op o a b) = liftM2 f (eval a) (eval b)
  where Just f = lookup o [('+', (+)), ('-', (-)), ('*', (*))]

exec :: Stmt -> Run ()
exec (v := e) = eval e >>= modify . M.insert v
exec (Say e) = tell . pure =<< eval e
exec loop@(While e body) = do
  n <- eval e
  unless (n == 0) $ mapM_ exec body >> exec loop

run :: [Stmt] -> (Either String (M.Map String Int), [Int])
run = runWriter . runExceptT . (`execStateT` M.empty) . unRun . mapM_ exec

-- >>> run ["n" := 4, "f" := 1, While (X "n") ["f" := X "f" * X "n", Say (X "f"), "n" := X "n" - 1]]
-- (Right (fromList [("f",24),("n",0)]),[4,12,24,24])
-- >>> run [Say 1, Say (X "y")]
-- (Left "unbound y",[1])
