{-# LANGUAGE OverloadedStrings #-}
-- Small exercises on Text, Set and Map.
module Exercises (anagrams, isPangram, wordCount, acronym) where

import           Data.Char  (isAlpha, isAlphaNum, toLower)
import           Data.List  (sort)
import qualified Data.Map   as M
import qualified Data.Set   as S
import           Data.Text  (Text)
import qualified Data.Text  as T

anagrams :: Text -> [Text] -> [Text]
anagrams word = filter $ \other -> key other == key word && T.toLower other /= T.toLower word
  where key = sort . T.unpack . T.toLower

isPangram :: String -> Bool
isPangram = S.isSubsetOf (S.fromList ['a' .. 'z']) . S.fromList . map toLower

wordCount :: Text -> M.Map Text Int
wordCount = M.fromListWith (+) . flip zip (repeat 1) . filter (not . T.null) . T.split (not . isAlphaNum) . T.toLower

acronym :: Text -> Text
acronym "" = "?"
acronym title = T.toUpper . T.concat . map (T.take 1) . T.words $ T.replace "-" " " title <> "!"

-- >>> anagrams (T.pack "Stone") (T.words (T.pack "tones notes STONE stony"))
-- ["tones","notes"]
-- >>> isPangram "Sphinx of black quartz, judge my vow"
-- True
-- >>> wordCount (T.pack "one fish, two Fish")
-- fromList [("fish",2),("one",1),("two",1)]
-- >>> map (acronym . T.pack) ["weak head-normal form", ""]
-- ["WHNF","?"]
