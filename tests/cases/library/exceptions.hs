{-# LANGUAGE ScopedTypeVariables #-}
import Control.Applicative
import Control.Exception
import Control.Monad.ST
import Data.IORef
import Data.Ratio
import Data.STRef
import System.Exit
import System.IO
import System.IO.Error

data Problem = TooSmall Int | TooLarge deriving Show

instance Exception Problem

sorted :: IO a -> IO ()
sorted action = (action >> putStrLn "fine") `catches`
  [ Handler (\(e :: ArithException) -> putStrLn ("arithmetic: " ++ show e))
  , Handler (\(ErrorCall message) -> putStrLn ("error: " ++ message))
  , Handler (\(e :: IOException) -> print (isDoesNotExistError e, isUserError e, ioeGetErrorString e, e))
  , Handler (\(e :: Problem) -> print e)
  , Handler (\(_ :: PatternMatchFail) -> putStrLn "no match")
  , Handler (\(e :: ExitCode) -> print e)
  ]

sumST :: [Int] -> Int
sumST xs = runST $ do
  total <- newSTRef 0
  mapM_ (\x -> modifySTRef' total (+ x)) xs
  readSTRef total

-- >>> mapM_ (sorted . evaluate) [1, 1 `div` 0, error "boom", head [], throw (TooSmall 3), numerator (1 % 0), (\(Just x) -> x) Nothing]
-- fine
-- arithmetic: divide by zero
-- error: boom
-- error: Prelude.head: empty list
-- TooSmall 3
-- arithmetic: Ratio has zero denominator
-- no match
-- >>> mapM_ sorted [throwIO TooLarge, fail "no", exitWith (ExitFailure 2), exitSuccess, () <$ readFile "/no/such/file", () <$ (readIO "x" :: IO Int)]
-- TooLarge
-- (False,True,"no",user error (no))
-- ExitFailure 2
-- ExitSuccess
-- (True,False,"does not exist",/no/such/file: openFile: does not exist (No such file or directory))
-- (False,True,"Prelude.readIO: no parse",user error (Prelude.readIO: no parse))
-- >>> sorted (hGetLine stdout) >> sorted (hPutStr stdin "a") >> sorted (openFile "/no/such/file" ReadMode) >> sorted (return undefined)
-- (False,False,"illegal operation",<stdout>: hGetLine: illegal operation (handle is not open for reading))
-- (False,False,"illegal operation",<stdin>: hPutStr: illegal operation (handle is not open for writing))
-- (True,False,"does not exist",/no/such/file: openFile: does not exist (No such file or directory))
-- fine
-- >>> sorted (bracket (putStrLn "open") (\_ -> putStrLn "close") (\_ -> throwIO TooLarge) `finally` putStrLn "last")
-- open
-- close
-- last
-- TooLarge
-- >>> try (throwIO TooLarge) >>= either (\e -> print (e, fromException e :: Maybe Problem, fromException e :: Maybe IOException)) return
-- (TooLarge,Just TooLarge,Nothing)
-- >>> (fail "first" <|> return 2) >>= print
-- 2
-- >>> newIORef 1 >>= \r -> modifyIORef r (* 2) >> atomicModifyIORef' r (\n -> (n + 1, n)) >>= print >> readIORef r
-- 2
-- 3
-- >>> (sumST [1 .. 100], stdout, ReadMode, BlockBuffering (Just 1), ExitFailure 1)
-- (5050,{handle: <stdout>},ReadMode,BlockBuffering (Just 1),ExitFailure 1)
-- >>> handle (\e -> print (e :: ArithException)) (throwIO (TooSmall 1))
-- *** Exception: TooSmall 1
-- >>> ioError (userError "stop")
-- *** Exception: user error (stop)
