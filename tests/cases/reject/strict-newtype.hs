-- error on line 3

newtype Age = Age !Int
