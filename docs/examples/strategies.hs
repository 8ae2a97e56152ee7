-- By need, by name and by value
-- Watch: press S to change strategy. By name `square` adds twice; by value `ignore` fails and `from` never ends.

-- >>> square (1 + 2)
-- 9
-- >>> ignore (1 `div` 0)
-- 0
-- >>> head (from 1)
-- 1

square :: Int -> Int
square x = x * x

ignore :: Int -> Int
ignore _ = 0

from :: Int -> [Int]
from n = n : from (n + 1)
