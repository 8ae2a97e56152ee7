-- Insertion into a sorted list
-- Watch: each guard is tested before an equation is chosen, and the result grows from the left.

-- >>> insert 3 [1,2,4]
-- [1,2,3,4]
insert x [] = [x]
insert x (y:ys) | x<=y = x:y:ys
                | otherwise = y:insert x ys
