{-# LANGUAGE ViewPatterns #-}
-- Parsing a log, with its types in a file beside this one.
module Analysis (module Entry, module Analysis) where

import Entry
import Data.List (sortOn)

entry :: String -> Entry
entry (words -> "N" : t : rest)     = Entry Note (read t) (unwords rest)
entry (words -> "A" : n : t : rest) = Entry (Alarm $ read n) (read t) (unwords rest)
entry line                          = Garbled line

serious :: [Entry] -> [String]
serious es = map snd $ sortOn fst [(t, text) | Entry (Alarm n) t text <- es, n >= 50]

-- >>> map entry (lines Entry.sample)
-- [Entry Note 6 "valve opened",Entry (Alarm 70) 3 "pressure high",Garbled "static",Entry (Alarm 20) 1 "door ajar",Entry (Alarm 99) 2 "fire"]
-- >>> serious (entry <$> lines sample)
-- ["fire","pressure high"]
