-- Breaking a shift cipher by letter counts.
import Data.Char

rotate :: Int -> Char -> Char
rotate n c | isLower c = from 'a'
           | isUpper c = from 'A'
           | otherwise = c
  where from base = chr (ord base + (ord c - ord base + n) `mod` 26)

scramble n = map (rotate n)

share :: Char -> String -> Float
share c text = fromIntegral (length [x | x <- text, toLower x == c]) / fromIntegral (length text) * 100

score text = sum [weight * share c text | (c, weight) <- zip "etaoin" [6,5..]]

unscramble text = snd $ maximum [(score t, t) | n <- [0..25], let t = scramble n text]

-- >>> scramble 3 "Meet me at the Station!"
-- "Phhw ph dw wkh Vwdwlrq!"
-- >>> share 'e' "seventeen trees"
-- 40.0
-- >>> unscramble (scramble 11 "ten tame otters")
-- "ten tame otters"
