-- Huffman coding.
import Data.List (insertBy, sortBy)
import Data.Ord
import qualified Data.Map as Map
import Data.Map (Map, (!))

data Bit = L | R deriving (Eq, Show)
data Tree = Leaf { weight :: Int, symbol :: Char }
          | Fork { weight :: Int, left, right :: Tree }
          deriving Show

counts :: String -> Map Char Int
counts = foldr (\c -> Map.insertWith (+) c 1) Map.empty

build = combine . sortBy (comparing weight) . map (\(c, n) -> Leaf n c) . Map.toList . counts
  where combine [t] = t
        combine (a:b:ts) = combine $ insertBy (comparing weight) (Fork (weight a + weight b) a b) ts

codes Leaf{symbol = c} = Map.singleton c []
codes t@Fork{} = Map.map (L:) (codes (left t)) `Map.union` fmap (R:) (codes (right t))

encode t = concatMap (codes t !)

decode root = go root
  where go (Leaf _ c) bits = c : if null bits then [] else go root bits
        go t (b:bits) = go ((if b == L then left else right) t) bits

-- >>> build "aab"
-- Fork {weight = 3, left = Leaf {weight = 1, symbol = 'b'}, right = Leaf {weight = 2, symbol = 'a'}}
-- >>> codes (build "banana")
-- fromList [('a',[R]),('b',[L,L]),('n',[L,R])]
-- >>> let t = build "mississippi" in decode t (encode t "miss")
-- "miss"
-- >>> symbol (build "ab")
-- *** Exception: No match in record selector symbol
