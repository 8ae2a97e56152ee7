-- Sending text as bits with a parity check.
import Data.Char

type Bit = Int

unfold p h t x | p x       = []
               | otherwise = h x : unfold p h t (t x)

toBits :: Int -> [Bit]
toBits = take 8 . (++ repeat 0) . unfold (== 0) (`mod` 2) (`div` 2)

fromBits :: [Bit] -> Int
fromBits = foldr ((. (2 *)) . (+)) 0

signed bits = sum bits `mod` 2 : bits

checked (p:bits) | p == sum bits `rem` 2 = bits
checked _ = error "parity error"

send :: String -> [Bit]
send = concatMap (signed . toBits . ord)
receive = map (chr . fromBits . checked) . unfold null (take 9) (drop 9)

-- >>> send "hi"
-- [1,0,0,0,1,0,1,1,0,0,1,0,0,1,0,1,1,0]
-- >>> receive (send "lazy\n")
-- "lazy\n"
-- >>> receive (tail (send "b"))
-- "
-- *** Exception: parity error
