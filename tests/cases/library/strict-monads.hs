{-# LANGUAGE FlexibleContexts #-}
-- The strict State, Writer and RWS monads run every statement; the lazy ones only those that are needed.
import Control.Monad.Except
import Control.Monad.Reader
import qualified Control.Monad.RWS.Strict as RWS
import qualified Control.Monad.State as Lazy
import Control.Monad.State.Strict
import qualified Control.Monad.Trans.State.Strict as Trans
import Control.Monad.Writer.Strict

checked :: MonadState Int m => m Int
checked = do
  n <- get
  when (n < 0) (error "negative")
  return 1

tally :: Int -> ReaderT Int (StateT Int (WriterT [Int] (Either String))) ()
tally n = do
  limit <- ask
  when (n > limit) (throwError "too big") `catchError` \_ -> tell [0]
  modify (+ n)
  censor (map negate) (get >>= tell . pure)

-- >>> Lazy.evalState checked (-1)
-- 1

-- >>> evalState checked (-1)
-- *** Exception: negative

-- >>> Trans.evalState (undefined >> Trans.put 1 >> Trans.get) 0
-- *** Exception: Prelude.undefined

-- >>> fst (runWriter (error "early" >> tell "x" >> return 1))
-- *** Exception: early

-- >>> fst (RWS.evalRWS checked () (-1) :: (Int, String))
-- *** Exception: negative

-- >>> runWriterT (execStateT (runReaderT (mapM_ tally [1, 5, 2]) 3) 0)
-- Right (8,[-1,0,-6,-8])

-- >>> take 3 (Lazy.evalState (mapM (\x -> state (\s -> (s, s + x))) [1 ..]) 0)
-- [0,1,3]
