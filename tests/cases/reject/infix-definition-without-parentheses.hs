-- error on line 5

(+++) :: [a] -> [a] -> [a]
[] +++ ys = ys
x:xs +++ ys = x : (xs +++ ys)
