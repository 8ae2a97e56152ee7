-- Overloaded code that is specialised to its instances, as far as that can go.
data Perfect a = Leaf a | Deeper (Perfect (a, a))

grow :: Int -> a -> Perfect a
grow 0 x = Leaf x
grow n x = Deeper (grow (n - 1) (x, x))

render :: Show a => Perfect a -> String
render (Leaf x) = show x
render (Deeper p) = render p

wrap :: Show a => Int -> a -> String
wrap 0 x = show x
wrap n x = wrap (n - 1) [x]

isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)

mixed :: (Show a, Integral b) => a -> b -> String
mixed x n = concat (replicate (fromIntegral n) (show x)) ++ if n > 1 then mixed 'c' (n - 1) else ""

powers :: Num a => [a]
powers = iterate (* 2) 1

-- >>> render (grow 2 'a')
-- "(('a','a'),('a','a'))"
-- >>> wrap 40 ()
-- "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[()]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]"
-- >>> (isEven (7 :: Int), isOdd 7.0)
-- (False,True)
-- >>> mixed True 3
-- "TrueTrueTrue'c''c''c'"
-- >>> (powers !! 64 :: Int, powers !! 64 :: Integer, powers !! 3 :: Double)
-- (0,18446744073709551616,8.0)
