-- error on line 3

half n = `div` n 2
