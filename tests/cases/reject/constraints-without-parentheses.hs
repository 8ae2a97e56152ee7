-- error on line 3

same :: Eq a, Show a => a -> String
same x = show (x == x)
