-- First past the post and the alternative vote.
import Data.List
import Data.Function (on)
import Control.Arrow ((&&&), first, (>>>))
import Text.Printf

tally :: Ord a => [a] -> [(Int, a)]
tally = sort >>> group >>> map (length &&& head) >>> sortBy (flip compare `on` fst)

runOff ballots = case tally (map head live) of
                   [(_, c)] -> c
                   ranked   -> runOff (map (delete (snd (last ranked))) live)
  where live = filter (not . null) ballots

ballots = map words ["ash elm", "oak", "elm ash oak", "oak elm ash", "elm", "ash"]

report :: IO ()
report = sequence_ [printf "%-5s%3d %6.2f%%\n" c n (share n) | (n, c) <- tally (concat ballots)]
  where share n = 100 * fromIntegral n / genericLength (concat ballots) :: Double

-- >>> tally "abracadabra"
-- [(5,'a'),(2,'b'),(2,'r'),(1,'c'),(1,'d')]
-- >>> runOff ballots
-- "elm"
-- >>> report
-- ash    4  36.36%
-- elm    4  36.36%
-- oak    3  27.27%
