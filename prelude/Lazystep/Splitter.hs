-- Strategies for cutting lists, for Data.List.Split.
module Lazystep.Splitter where

-- How to cut: a test for each element of a delimiter, and what to do with delimiters and with empty pieces.
data Splitter a = Splitter
  { delimiter :: [a -> Bool]
  , fate :: Fate
  , joinsRuns :: Bool
  , keepsFirstBlank :: Bool
  , keepsInnerBlanks :: Bool
  , keepsLastBlank :: Bool
  }

-- What becomes of a delimiter.
data Fate = Separate | Dropped | StartsNext | EndsPrevious

data Piece a = Content [a] | Delimiter [a]

-- Cuts a list by a strategy.
split :: Splitter a -> [a] -> [[a]]
split how xs = trimFirst (trimLast (arrange (fate how) (spaced (joined (pieces (delimiter how) xs)))))
  where
    joined (Delimiter a : Content [] : Delimiter b : rest) | joinsRuns how = joined (Delimiter (a ++ b) : rest)
    joined (piece:rest) = piece : joined rest
    joined [] = []
    spaced (a@(Delimiter _) : Content [] : rest@(_:_)) | not (keepsInnerBlanks how) = a : spaced rest
    spaced (piece:rest) = piece : spaced rest
    spaced [] = []
    trimFirst ([]:rest) | not (keepsFirstBlank how) = rest
    trimFirst chunks = chunks
    trimLast [[]] | not (keepsLastBlank how) = []
    trimLast (chunk:rest) = chunk : trimLast rest
    trimLast [] = []

-- Contents and delimiters in turn, starting and ending with a content.
pieces :: [a -> Bool] -> [a] -> [Piece a]
pieces _ [] = [Content []]
pieces [] (x:xs) = Content [] : Delimiter [] : Content [x] : drop 1 (pieces [] xs)
pieces tests (x:xs)
  | length front == length tests && and (zipWith ($) tests front) = Content [] : Delimiter front : pieces tests back
  | otherwise = Content (x:content) : others
  where
    (front, back) = splitAt (length tests) (x:xs)
    Content content : others = pieces tests xs

-- The pieces as lists, with the delimiters where they belong.
arrange :: Fate -> [Piece a] -> [[a]]
arrange _ [] = []
arrange Dropped (Delimiter _ : rest) = arrange Dropped rest
arrange StartsNext (Delimiter d : Content c : rest) = (d ++ c) : arrange StartsNext rest
arrange EndsPrevious (Content c : Delimiter d : rest) = (c ++ d) : arrange EndsPrevious rest
arrange how (Content c : rest) = c : arrange how rest
arrange how (Delimiter d : rest) = d : arrange how rest

-- Cuts at the elements that pass a test, and keeps everything.
whenElt :: (a -> Bool) -> Splitter a
whenElt p = Splitter [p] Separate False True True True

-- Cuts at any of several elements.
oneOf :: Eq a => [a] -> Splitter a
oneOf xs = whenElt (`elem` xs)

-- Cuts at the occurrences of a list.
onSublist :: Eq a => [a] -> Splitter a
onSublist xs = Splitter (map (==) xs) Separate False True True True

-- Leaves out the delimiters.
dropDelims :: Splitter a -> Splitter a
dropDelims how = how {fate = Dropped}

-- Puts each delimiter at the start of the next piece.
keepDelimsL :: Splitter a -> Splitter a
keepDelimsL how = how {fate = StartsNext}

-- Puts each delimiter at the end of the piece before.
keepDelimsR :: Splitter a -> Splitter a
keepDelimsR how = how {fate = EndsPrevious}

-- Treats a run of delimiters as one.
condense :: Splitter a -> Splitter a
condense how = how {joinsRuns = True}

-- Leaves out the first piece if it is empty.
dropInitBlank :: Splitter a -> Splitter a
dropInitBlank how = how {keepsFirstBlank = False}

-- Leaves out the last piece if it is empty.
dropFinalBlank :: Splitter a -> Splitter a
dropFinalBlank how = how {keepsLastBlank = False}

-- Leaves out the empty pieces between delimiters.
dropInnerBlanks :: Splitter a -> Splitter a
dropInnerBlanks how = how {keepsInnerBlanks = False}

-- Leaves out all the empty pieces.
dropBlanks :: Splitter a -> Splitter a
dropBlanks how = dropInitBlank (dropFinalBlank (condense how))

-- Pieces that start with a list.
startsWith :: Eq a => [a] -> Splitter a
startsWith xs = dropInitBlank (keepDelimsL (onSublist xs))

-- Pieces that start with any of several elements.
startsWithOneOf :: Eq a => [a] -> Splitter a
startsWithOneOf xs = dropInitBlank (keepDelimsL (oneOf xs))

-- Pieces that end with a list.
endsWith :: Eq a => [a] -> Splitter a
endsWith xs = dropFinalBlank (keepDelimsR (onSublist xs))

-- Pieces that end with any of several elements.
endsWithOneOf :: Eq a => [a] -> Splitter a
endsWithOneOf xs = dropFinalBlank (keepDelimsR (oneOf xs))
