-- The types behind hash maps and sets: a search tree of the lists of entries whose keys have one hash.
module Lazystep.HashMap.Buckets where

import Control.DeepSeq (NFData)
import Data.Hashable (Hashable (..))
import qualified Data.Map.Strict as Map
import Lazystep.Strict (evaluated)

-- The number of entries, and their buckets.
data HashMap k v = MkHashMap !Int !(Map.Map Word [(k, v)])

data HashSet a = MkHashSet !(HashMap a ())

instance (NFData k, NFData v) => NFData (HashMap k v)

instance NFData a => NFData (HashSet a)

-- A key's hash with its digits in base 32 reversed, which puts the entries in the order that GHC lists them in.
placeOf :: Hashable k => k -> Word
placeOf k = hashOrder (hash k)

-- The place of a hash.
hashOrder :: Int -> Word
hashOrder = primitive "hashOrder"

-- Adds, changes or removes the entry at a key.
changed :: (Eq k, Hashable k) => (Maybe v -> Maybe v) -> k -> HashMap k v -> HashMap k v
changed f !key m@(MkHashMap n buckets) = within [] (Map.findWithDefault [] place buckets)
  where
    !place = placeOf key
    within before [] = maybe m (\x -> rebuilt (n + 1) before [(key, x)]) (f Nothing)
    within before (entry@(k, old):after)
      | k == key = maybe (rebuilt (n - 1) before after) (\x -> rebuilt n before ((key, x) : after)) (f (Just old))
      | otherwise = within (entry : before) after
    rebuilt count [] [] = MkHashMap count (Map.delete place buckets)
    rebuilt count [] bucket = MkHashMap count (Map.insert place bucket buckets)
    rebuilt count (entry:before) after = rebuilt count before (entry : after)

-- Changes or removes every entry.
sifted :: (k -> v -> Maybe w) -> HashMap k v -> HashMap k w
sifted f (MkHashMap _ buckets) = MkHashMap (Map.foldl' (\n bucket -> n + length bucket) 0 left) left
  where
    !left = Map.mapMaybe sift buckets
    sift bucket = case evaluated [(k, y) | (k, x) <- bucket, Just y <- [f k x]] of
      [] -> Nothing
      entries -> Just entries
