-- Texts that are evaluated whole. Import this module qualified.
module Data.Text (Text, module Data.Text) where

import Prelude (Bool (..), Char, Eq (..), Int, Maybe (..), Monad (..), Num (..), Ord (..), Ordering, String)
import qualified Data.Char as Char
import qualified Data.List as List
import qualified Data.List.Split as Split
import Lazystep.Base (div, evaluated, not, otherwise, strictPair, ($!), (&&), (<>))
import Lazystep.Packed
import Lazystep.Text

infixr 5 `cons`

-- The text of a string.
{-# ATOMIC #-}
pack :: String -> Text
pack s = textOf s

-- The string of a text.
{-# ATOMIC #-}
unpack :: Text -> String
unpack (MkText p) = unpacked p

-- The text with no characters.
{-# ATOMIC #-}
empty :: Text
empty = pack ""

-- The text of one character.
{-# ATOMIC #-}
singleton :: Char -> Text
singleton c = pack [c]

-- Adds a character at the front.
{-# ATOMIC #-}
cons :: Char -> Text -> Text
cons !c t = singleton c <> t

-- Adds a character at the end.
{-# ATOMIC #-}
snoc :: Text -> Char -> Text
snoc t c = t <> singleton c

-- One text followed by another.
{-# ATOMIC #-}
append :: Text -> Text -> Text
append s t = s <> t

-- The first character and the others, if there are any.
{-# ATOMIC #-}
uncons :: Text -> Maybe (Char, Text)
uncons (MkText p)
  | packedLength p == 0 = Nothing
  | !c <- packedAt p 0, !rest <- MkText (from 1 p) = Just (c, rest)

-- The last character and those before it, if there are any.
{-# ATOMIC #-}
unsnoc :: Text -> Maybe (Text, Char)
unsnoc t = if null t then Nothing else Just $! strictPair (init t) (last t)

-- The first character.
{-# ATOMIC #-}
head :: Text -> Char
head t = packedAt (charactersFor "head" t) 0

-- The last character.
{-# ATOMIC #-}
last :: Text -> Char
last t = packedAt (charactersFor "last" t) (length t - 1)

-- All but the first character.
{-# ATOMIC #-}
tail :: Text -> Text
tail t = MkText (from 1 (charactersFor "tail" t))

-- All but the last character.
{-# ATOMIC #-}
init :: Text -> Text
init t = MkText (packedSlice (charactersFor "init" t) 0 (length t - 1))

-- Whether there are no characters.
{-# ATOMIC #-}
null :: Text -> Bool
null (MkText p) = packedLength p == 0

-- The number of characters.
{-# ATOMIC #-}
length :: Text -> Int
length (MkText p) = packedLength p

-- Compares the number of characters with a number.
{-# ATOMIC #-}
compareLength :: Text -> Int -> Ordering
compareLength t n = compare (length t) n

-- The character at a position, counting from 0.
{-# ATOMIC #-}
index :: Text -> Int -> Char
index (MkText p) i = if isWithin i p then packedAt p i else streamed p List.!! i

-- Applies a function to every character.
{-# ATOMIC #-}
map :: (Char -> Char) -> Text -> Text
map f !t = pack (List.map f (stringOf t))

-- Joins texts, with a separator between each two.
{-# ATOMIC #-}
intercalate :: Text -> [Text] -> Text
intercalate (MkText sep) ts = MkText (packedJoin sep (evaluated (List.map contentsOf ts)))

-- Puts a character between each two.
{-# ATOMIC #-}
intersperse :: Char -> Text -> Text
intersperse c !t = pack (List.intersperse c (stringOf t))

-- Turns rows into columns.
{-# ATOMIC #-}
transpose :: [Text] -> [Text]
transpose ts = packAll (List.transpose (List.map unpack ts))

-- The characters in the opposite order.
{-# ATOMIC #-}
reverse :: Text -> Text
reverse (MkText p) = MkText (packedReverse p)

-- Replaces every occurrence of the first text by the second.
{-# ATOMIC #-}
replace :: Text -> Text -> Text -> Text
replace old (MkText new) t = MkText (packedJoin new (packedSplitOn (charactersFor "replace" old) (contentsOf t)))

-- In capital letters.
{-# ATOMIC #-}
toUpper :: Text -> Text
toUpper (MkText p) = MkText (packedUpper p)

-- In small letters.
{-# ATOMIC #-}
toLower :: Text -> Text
toLower (MkText p) = MkText (packedLower p)

-- In a form for comparing without regard to case.
{-# ATOMIC #-}
toCaseFold :: Text -> Text
toCaseFold t = toLower (toUpper t)

-- With a capital at the start of each word, and small letters elsewhere.
{-# ATOMIC #-}
toTitle :: Text -> Text
toTitle t = pack (titled False (stringOf t))
  where
    titled _ [] = []
    titled inWord (c:cs)
      | Char.isLetter c = (if inWord then Char.toLower c else Char.toTitle c) : titled True cs
      | otherwise = c : titled (inWord && not (Char.isSpace c)) cs

-- Fills out to a width on the right.
{-# ATOMIC #-}
justifyLeft :: Int -> Char -> Text -> Text
justifyLeft n c t = append t (pack (List.replicate (n - length t) c))

-- Fills out to a width on the left.
{-# ATOMIC #-}
justifyRight :: Int -> Char -> Text -> Text
justifyRight n c t = append (pack (List.replicate (n - length t) c)) t

-- Fills out to a width on both sides.
{-# ATOMIC #-}
center :: Int -> Char -> Text -> Text
center n c t = justifyRight n c (justifyLeft (length t + (n - length t) `div` 2) c t)

-- Folds the characters from the right.
foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f z t = List.foldr f z (unpack t)

-- Folds the characters from the left.
foldl :: (a -> Char -> a) -> a -> Text -> a
foldl f z t = List.foldl f z (unpack t)

-- foldl, evaluating the accumulator as it goes.
foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl' f z t = List.foldl' f z (unpack t)

-- foldr, starting from the last character.
foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldr1 f t = List.foldr1 f (unpack t)

-- foldl, starting from the first character.
foldl1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 f t = List.foldl1 f (unpack t)

-- The successive results of a left fold.
{-# ATOMIC #-}
scanl :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl f z !t = pack (List.scanl f z (stringOf t))

-- Maps from left to right, passing an accumulator along.
{-# ATOMIC #-}
mapAccumL :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL f z !t = case List.mapAccumL f z (stringOf t) of (final, mapped) -> strictPair final (pack mapped)

-- Grows a text from a seed, until the function gives Nothing.
{-# ATOMIC #-}
unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr f seed = pack (List.unfoldr f seed)

-- Joins texts.
{-# ATOMIC #-}
concat :: [Text] -> Text
concat ts = MkText (joined (List.map contentsOf ts))

-- Maps each character to a text, and joins the results.
{-# ATOMIC #-}
concatMap :: (Char -> Text) -> Text -> Text
concatMap f !t = concat (List.map f (stringOf t))

-- Whether some character passes a test.
{-# ATOMIC #-}
any :: (Char -> Bool) -> Text -> Bool
any p !t = List.any p (stringOf t)

-- Whether every character passes a test.
{-# ATOMIC #-}
all :: (Char -> Bool) -> Text -> Bool
all p !t = List.all p (stringOf t)

-- Whether a character occurs.
{-# ATOMIC #-}
elem :: Char -> Text -> Bool
elem c (MkText p) = packedLength p > 0 && packedFind (packed [c]) p >= 0

-- The greatest character.
{-# ATOMIC #-}
maximum :: Text -> Char
maximum t = List.maximum (streamed (charactersFor "maximum" t))

-- The least character.
{-# ATOMIC #-}
minimum :: Text -> Char
minimum t = List.minimum (streamed (charactersFor "minimum" t))

-- n copies of a text.
{-# ATOMIC #-}
replicate :: Int -> Text -> Text
replicate n t = concat (List.replicate n t)

-- The first n characters.
{-# ATOMIC #-}
take :: Int -> Text -> Text
take n (MkText p) = MkText (packedSlice p 0 n)

-- The last n characters.
{-# ATOMIC #-}
takeEnd :: Int -> Text -> Text
takeEnd n t = drop (length t - n) t

-- All but the first n characters.
{-# ATOMIC #-}
drop :: Int -> Text -> Text
drop n (MkText p) = MkText (from n p)

-- All but the last n characters.
{-# ATOMIC #-}
dropEnd :: Int -> Text -> Text
dropEnd n t = take (length t - n) t

-- The characters at the front that pass a test.
{-# ATOMIC #-}
takeWhile :: (Char -> Bool) -> Text -> Text
takeWhile p t = take (leading p (contentsOf t)) t

-- The characters at the end that pass a test.
{-# ATOMIC #-}
takeWhileEnd :: (Char -> Bool) -> Text -> Text
takeWhileEnd p t = drop (trailing p (contentsOf t)) t

-- Drops the characters at the front that pass a test.
{-# ATOMIC #-}
dropWhile :: (Char -> Bool) -> Text -> Text
dropWhile p t = drop (leading p (contentsOf t)) t

-- Drops the characters at the end that pass a test.
{-# ATOMIC #-}
dropWhileEnd :: (Char -> Bool) -> Text -> Text
dropWhileEnd p t = take (trailing p (contentsOf t)) t

-- Drops the characters at both ends that pass a test.
{-# ATOMIC #-}
dropAround :: (Char -> Bool) -> Text -> Text
dropAround p t = dropWhileEnd p (dropWhile p t)

-- Drops white space at both ends.
{-# ATOMIC #-}
strip :: Text -> Text
strip t = dropAround Char.isSpace t

-- Drops white space at the front.
{-# ATOMIC #-}
stripStart :: Text -> Text
stripStart t = dropWhile Char.isSpace t

-- Drops white space at the end.
{-# ATOMIC #-}
stripEnd :: Text -> Text
stripEnd t = dropWhileEnd Char.isSpace t

-- The first n characters, and the others.
{-# ATOMIC #-}
splitAt :: Int -> Text -> (Text, Text)
splitAt n t = strictPair (take n t) (drop n t)

-- Splits just before the first occurrence of a text.
{-# ATOMIC #-}
breakOn :: Text -> Text -> (Text, Text)
breakOn sep t = splitAt (if at < 0 then length t else at) t
  where at = packedFind (charactersFor "breakOn" sep) (contentsOf t)

-- Splits just after the last occurrence of a text.
{-# ATOMIC #-}
breakOnEnd :: Text -> Text -> (Text, Text)
breakOnEnd sep t = case breakOn (reverse sep) (reverse t) of
  (after, before) -> strictPair (reverse before) (reverse after)

-- Splits at the first character that fails a test.
{-# ATOMIC #-}
span :: (Char -> Bool) -> Text -> (Text, Text)
span p t = splitAt (leading p (contentsOf t)) t

-- Splits at the first character that passes a test.
{-# ATOMIC #-}
break :: (Char -> Bool) -> Text -> (Text, Text)
break p t = span (\c -> not (p c)) t

-- Splits into runs of equal characters.
{-# ATOMIC #-}
group :: Text -> [Text]
group t = groupBy (==) t

-- group, with a test of your own for sameness.
{-# ATOMIC #-}
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy eq !t = packAll (List.groupBy eq (stringOf t))

-- Every prefix, shortest first.
{-# ATOMIC #-}
inits :: Text -> [Text]
inits t = evaluated [take n t | n <- [0 .. length t]]

-- Every suffix, longest first.
{-# ATOMIC #-}
tails :: Text -> [Text]
tails t = evaluated [drop n t | n <- [0 .. length t]]

-- The pieces between the occurrences of a separator.
{-# ATOMIC #-}
splitOn :: Text -> Text -> [Text]
splitOn sep (MkText p) = textsOf (packedSplitOn (charactersFor "splitOn" sep) p)

-- The pieces between the characters that pass a test.
{-# ATOMIC #-}
split :: (Char -> Bool) -> Text -> [Text]
split p !t = packAll (Split.splitWhen p (stringOf t))

-- Pieces of n characters. The last may be shorter.
{-# ATOMIC #-}
chunksOf :: Int -> Text -> [Text]
chunksOf n (MkText p) = if n <= 0 then [] else textsOf [packedSlice (from i p) 0 n | i <- [0, n .. packedLength p - 1]]

-- Splits at newlines.
{-# ATOMIC #-}
lines :: Text -> [Text]
lines (MkText p) = textsOf (packedLines p)

-- Splits at white space.
{-# ATOMIC #-}
words :: Text -> [Text]
words (MkText p) = textsOf (packedWords p)

-- Joins lines, with a newline after each.
{-# ATOMIC #-}
unlines :: [Text] -> Text
unlines ts = MkText (packedUnlines (List.map contentsOf ts))

-- Joins words, with a space between each two.
{-# ATOMIC #-}
unwords :: [Text] -> Text
unwords ts = intercalate (pack " ") ts

-- Whether the second text starts with the first.
{-# ATOMIC #-}
isPrefixOf :: Text -> Text -> Bool
isPrefixOf (MkText p) (MkText q) = startsWith p q

-- Whether the second text ends with the first.
{-# ATOMIC #-}
isSuffixOf :: Text -> Text -> Bool
isSuffixOf (MkText p) (MkText q) = endsWith p q

-- Whether the first text occurs in the second.
{-# ATOMIC #-}
isInfixOf :: Text -> Text -> Bool
isInfixOf (MkText p) (MkText q) = packedFind p q >= 0

-- What follows a prefix, if the text starts with it.
{-# ATOMIC #-}
stripPrefix :: Text -> Text -> Maybe Text
stripPrefix prefix t = if isPrefixOf prefix t then Just $! drop (length prefix) t else Nothing

-- What comes before a suffix, if the text ends with it.
{-# ATOMIC #-}
stripSuffix :: Text -> Text -> Maybe Text
stripSuffix suffix t = if isSuffixOf suffix t then Just $! dropEnd (length suffix) t else Nothing

-- The longest prefix of two texts and what follows it in each, unless it is empty.
{-# ATOMIC #-}
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes s t = case List.length (List.takeWhile (\(c, d) -> c == d) (List.zip (stringOf s) (stringOf t))) of
  0 -> Nothing
  n | (common, rest) <- splitAt n s, !other <- drop n t -> Just (common, rest, other)

-- The characters that pass a test.
{-# ATOMIC #-}
filter :: (Char -> Bool) -> Text -> Text
filter p !t = pack (List.filter p (stringOf t))

-- The characters that pass a test, and those that fail it.
{-# ATOMIC #-}
partition :: (Char -> Bool) -> Text -> (Text, Text)
partition p !t = packBoth (List.partition p (stringOf t))

-- The first character that passes a test.
{-# ATOMIC #-}
find :: (Char -> Bool) -> Text -> Maybe Char
find p !t = List.find p (stringOf t)

-- The position of the first character that passes a test.
{-# ATOMIC #-}
findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex p !t = List.findIndex p (stringOf t)

-- How often the first text occurs in the second, without overlapping.
{-# ATOMIC #-}
count :: Text -> Text -> Int
count sep t = occurrences (charactersFor "count" sep) (contentsOf t)

-- Pairs up characters until either text ends.
zip :: Text -> Text -> [(Char, Char)]
zip s t = List.zip (unpack s) (unpack t)

-- Combines corresponding characters until either text ends.
{-# ATOMIC #-}
zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f (MkText p) (MkText q) = pack (List.zipWith f (streamed p) (streamed q))

-- The successive results of a right fold.
{-# ATOMIC #-}
scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanr f z !t = pack (List.scanr f z (stringOf t))

-- Every way to split just before an occurrence of a text.
{-# ATOMIC #-}
breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll sep t = [splitAt (n - length sep) t | n <- List.init ends]
  where ends = List.scanl1 (+) [length piece + length sep | piece <- splitOn sep t]

-- The same text.
copy :: Text -> Text
copy t = t
