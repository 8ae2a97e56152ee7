-- Missing and unreachable equations
-- Watch: the Source pane warns that `next` misses a case and that `isZero 0` is never reached. Press w for the details.

-- >>> next Red
-- Green
-- >>> next Amber
-- *** Exception: Non-exhaustive patterns in function next
-- >>> isZero 0
-- False

data Light = Red | Amber | Green
  deriving Show

next :: Light -> Light
next Red = Green
next Green = Amber

isZero :: Int -> Bool
isZero n = False
isZero 0 = True
