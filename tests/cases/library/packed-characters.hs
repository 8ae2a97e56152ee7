-- Texts and bytes on both sides of each change in how they are stored: short and long, narrow and wide, whole and sliced.
import qualified Data.ByteString as B
import qualified Data.ByteString.Char8 as C
import Data.Char
import Data.List (foldl', sort)
import qualified Data.Map as Map
import qualified Data.Text as T
import qualified Data.Text.Encoding as E
import qualified Data.Text.Read as R

digest :: Show a => a -> Int
digest = foldl' (\h c -> (h * 131 + ord c) `mod` 1000000007) 0 . show

strings :: [String]
strings =
  ["", "a", " ", "\n", "a\n\nb\n", "aaa", "-12x", "+7", "0x1F!", "2.5e2,", "stra\223e \255", "\955x. \8194y"]
    ++ [take n (cycle "ab, aB\n") | n <- [13, 14, 15, 64, 65]]
    ++ [take 20 (cycle "ab\955 ")]

texts, marks :: [T.Text]
texts = map T.pack strings ++ [T.drop 3 (T.pack (last strings ++ "ab, aB\nab, aB\nab")), T.drop 20 (T.pack (last strings ++ "aaa"))]
marks = map T.pack ["a", "aa", ", ", "\955", "b\955 a"]

bytes :: [C.ByteString]
bytes = map C.pack strings

counts :: [Int]
counts = [minBound, -1, 0, 1, 14, 15, 100, maxBound]

-- >>> digest [(T.length t, T.null t, T.reverse t, T.toUpper t, T.toLower t, T.words t, T.lines t, T.strip t, T.uncons t, T.unsnoc t) | t <- texts]
-- 347288302
-- >>> digest [(T.take n t, T.drop n t, T.splitAt n t, T.chunksOf n t, T.takeEnd (max 0 n) t, T.dropEnd (max 0 n) t) | t <- texts, n <- counts]
-- 26536132
-- >>> digest [(T.splitOn m t, T.replace m (T.pack "\937") t, T.count m t, T.breakOn m t, T.breakOnEnd m t, T.isInfixOf m t) | t <- texts, m <- marks]
-- 719165317
-- >>> digest [(compare s t, s == t, T.isPrefixOf s t, T.isSuffixOf s t, T.isInfixOf s t, T.length (s <> t)) | s <- texts, t <- texts]
-- 347634068
-- >>> digest [(T.span p t, T.break p t, T.dropWhileEnd p t, T.takeWhileEnd p t, T.filter p t, T.split p t, T.findIndex p t) | t <- texts, p <- [isAlpha, isSpace]]
-- 821991208
-- >>> digest (T.unwords texts, T.unlines texts, T.concat texts, T.unlines [], T.intercalate (T.pack "\955") texts, map T.tails (take 6 texts), map T.inits (take 6 texts))
-- 382439104
-- >>> digest (sort texts, Map.toList (Map.fromListWith (+) [(w, 1) | t <- texts, w <- T.words t]), [(T.index t (T.length t - 1), T.head t, T.last t, T.init t, T.tail t) | t <- tail texts])
-- 208748181
-- >>> digest [(R.signed R.decimal t :: Either String (Int, T.Text), R.hexadecimal t :: Either String (Int, T.Text), R.double t, E.encodeUtf8 t, E.decodeUtf8 (E.encodeUtf8 t) == t) | t <- texts]
-- 295137883
-- >>> [(T.length t, T.count (T.pack "9") t, T.last t) | n <- [999, 1000, 1001, 2500], let t = T.pack (take n (concatMap show [1 ..]))]
-- [(999,67,'9'),(1000,67,'3'),(1001,67,'7'),(2500,167,'8')]
-- >>> T.unpack (T.pack (replicate 1500 'a' ++ "\955")) == replicate 1500 'a' ++ "\955"
-- True
-- >>> digest [(C.length b, C.reverse b, C.words b, C.lines b, C.split 'a' b, C.count 'a' b, C.readInt b, C.uncons b, C.unsnoc b, B.unpack b) | b <- bytes]
-- 26793568
-- >>> digest [(C.take n b, C.drop n b) | b <- bytes, n <- counts]
-- 583939457
-- >>> digest [(compare a b, C.isPrefixOf a b, C.isSuffixOf a b, C.breakSubstring a b) | a <- bytes, b <- bytes]
-- 244225822
-- >>> digest [(C.span isAlpha b, C.spanEnd isAlpha b, B.span (> 96) b, B.index b (B.length b - 1), B.head b, C.last b, C.unwords [b, b]) | b <- tail bytes]
-- 306928440
