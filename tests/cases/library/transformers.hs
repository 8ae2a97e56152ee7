{-# LANGUAGE FlexibleContexts #-}
import Control.Applicative
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Trans.Maybe
import Control.Monad.Writer

step :: (MonadReader Int m, MonadState Int m, MonadWriter [String] m, MonadError String m) => m Int
step = do
  limit <- ask
  modify (+ 1)
  n <- get
  tell [show n]
  when (n > limit) (throwError "over")
  return n

item :: StateT String Maybe Char
item = do { c:rest <- get; put rest; return c }

-- >>> runWriter (runExceptT (runStateT (runReaderT (replicateM 3 step) 2) 0))
-- (Left "over",["1","2","3"])
-- >>> runReader (runStateT (runWriterT (runExceptT (forever step `catchError` \_ -> local (+ 9) (listen step)))) 0) 1
-- ((Right (3,["3"]),["1","2","3"]),3)
-- >>> runExcept (runWriterT (evalStateT (runReaderT (censor reverse (step >> step)) 5) 0))
-- Right (2,["2","1"])
-- >>> (runStateT (many item) "ab", evalStateT (item <|> pure '?') "", take 3 (evalState (mapM (\x -> state (\s -> (s, s + x))) [1 ..]) 0))
-- (Just ("ab",""),Just '?',[0,1,3])
-- >>> (take 3 (execWriter (mapM_ (tell . pure) [1 ..])) :: [Int], runWriter (tell (Sum 1) >> writer ('a', Sum 2)), tell "a" :: Writer String ())
-- ([1,2,3],('a',Sum {getSum = 3}),WriterT (Identity ((),"a")))
-- >>> (runCont (callCC (\exit -> exit 1 >> return 2)) show, runContT (ContT (\k -> k 1 ++ k 2) >>= return . (* 2)) pure, Identity 1, asks (+ 1) 1)
-- ("1",[2,4],Identity 1,2)
-- >>> runMaybeT (lift (putStrLn "a") >> guard False >> liftIO (putStrLn "b")) >>= print
-- a
-- Nothing
-- >>> execStateT (forM_ [1, 2] (\x -> modify' (+ x) >> gets (* 2) >>= liftIO . print)) 0
-- 2
-- 6
-- 3
-- >>> (runExcept (withExcept length (throwError "abc" <|> throwError "d")) :: Either Int (), catchError (Left 1) Right :: Either Int Int, liftEither (Right 1) :: Maybe Int)
-- (Left 4,Right 1,Just 1)
