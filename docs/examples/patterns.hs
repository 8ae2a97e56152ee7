-- Patterns and guards
-- Watch: the Source pane marks each equation and guard that was tried, and says why it did not apply.

-- >>> describe [2,4]
-- "several"
-- >>> squash [1,1,2]
-- [1,2]
-- >>> grade 72
-- 'B'

describe :: [Int] -> String
describe [] = "nothing"
describe [_] = "one"
describe (x:y:_) | x == y = "a pair"
describe _ = "several"

squash :: Eq a => [a] -> [a]
squash (x:rest@(y:_))
  | x == y = squash rest
  | otherwise = x : squash rest
squash short = short

grade :: Int -> Char
grade mark
  | mark >= 85 = 'A'
  | mark >= 70 = 'B'
  | otherwise = 'C'
