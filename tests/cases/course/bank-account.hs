-- Exceptions, one's own and the library's.
import Control.Exception
import Control.Monad
import Data.IORef
import System.Exit

data BankError = Overdrawn Int | Closed deriving Show

instance Exception BankError

withdraw :: IORef Int -> Int -> IO ()
withdraw account n = do
  balance <- readIORef account
  when (n > balance) $ throwIO (Overdrawn (n - balance))
  writeIORef account $! balance - n

session = do
  account <- newIORef 50
  forM_ [20, 40, 30] (\n -> withdraw account n `catch` \e -> putStrLn ("refused: " ++ show (e :: BankError)))
    `finally` putStrLn "goodbye"
  readIORef account

safeDiv :: Int -> Int -> IO (Either ArithException Int)
safeDiv a b = try (evaluate (a `div` b))

-- >>> session
-- refused: Overdrawn 10
-- goodbye
-- 0
-- >>> mapM (safeDiv 6) [2, 0]
-- [Right 3,Left divide by zero]
-- >>> handle (\(ErrorCall m) -> putStrLn m) (error "no such account")
-- no such account
-- >>> try (exitWith (ExitFailure 2)) :: IO (Either ExitCode ())
-- Left (ExitFailure 2)
-- >>> throwIO Closed :: IO ()
-- *** Exception: Closed
