-- Input and output
-- Watch: the Output pane rewinds as you step back, and `main` asks for your name only once, however often you pass.

-- >>> countdown 2
-- 2
-- 1
-- Lift off!
-- >>> mapM_ print [1 + 1, 2 * 3]
-- 2
-- 6

countdown :: Int -> IO ()
countdown 0 = putStrLn "Lift off!"
countdown n = do
  print n
  countdown (n - 1)

main :: IO ()
main = do
  putStrLn "What is your name?"
  name <- getLine
  putStrLn ("Hello, " ++ name)
