-- Insertion sort: the paper's first trace
-- Watch: the guard waits behind the dots for its comparison, and `head (isort …)` sorts only as much as it needs.

-- >>> insert 3 [1,2,4]
-- [1,2,3,4]
-- >>> head (isort [3,2,1])
-- 1
-- >>> isort [3,2,1]
-- [1,2,3]

insert x [] = [x]
insert x (y:ys) | x<=y = x:y:ys
                | otherwise = y:insert x ys

isort = foldr insert []
