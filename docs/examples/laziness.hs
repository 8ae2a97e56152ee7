-- Laziness: only what is needed
-- Watch: an argument is passed as it stands, and is never evaluated unless a pattern or a primitive needs it.

-- >>> first (1 + 2) (1 `div` 0)
-- 3
-- >>> length [1 `div` 0, 2]
-- 2
-- >>> take 2 (map square [1,2,3,4])
-- [1,4]

first :: a -> b -> a
first x _ = x

square :: Int -> Int
square x = x * x
