-- Formatting in the style of C's printf.
module Text.Printf (printf, hPrintf, PrintfType, HPrintfType, PrintfArg, IsChar) where

import Data.Char (chr, digitToInt, intToDigit, isDigit, ord, toUpper)
import Data.Int
import Data.Text (Text, unpack)
import Data.Word
import Lazystep.Base (IsChar, evaluated, unsafeCoerce)
import Numeric
import Numeric.Natural
import System.IO (Handle, hPutStr)

-- What printf can give: a String, an action that writes it, or a function that takes the next argument.
class PrintfType r where
  -- Each argument fills in the first field that is left in the format.
  printf :: String -> r

-- What hPrintf can give.
class HPrintfType r where
  hPrintf :: Handle -> String -> r

-- Only () is an instance, so this constraint tells the type checker that an action has no result.
class IsUnit a | -> a

instance IsUnit ()

instance IsChar c => PrintfType [c] where
  {-# TEXT #-}
  printf format = unsafeCoerce (evaluated (finished format))

instance IsUnit a => PrintfType (IO a) where
  {-# ACTION #-}
  printf format = unsafeCoerce (putStr (finished format))

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  {-# ATOMIC #-}
  printf format x = printf $! evaluated (fill format (argument x))

instance IsUnit a => HPrintfType (IO a) where
  {-# ACTION #-}
  hPrintf h format = unsafeCoerce (hPutStr h (finished format))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  {-# ATOMIC #-}
  hPrintf h format x = hPrintf h $! evaluated (fill format (argument x))

-- An argument of any type. A whole number of fixed size comes with the number of values in its type.
data Argument = Whole Integer (Maybe Integer) | Double Double | Float Float | Character Char | Characters String

-- Types that printf can format.
class PrintfArg a where
  {-# ATOMIC #-}
  argument :: a -> Argument

instance PrintfArg Char where
  argument c = Character c

instance IsChar c => PrintfArg [c] where
  argument s = Characters (unsafeCoerce s)

instance PrintfArg Text where
  argument t = Characters (unpack t)

instance PrintfArg Double where
  argument x = Double x

instance PrintfArg Float where
  argument x = Float x

instance PrintfArg Integer where
  argument n = Whole n Nothing

instance PrintfArg Natural where
  argument n = Whole (toInteger n) Nothing

instance PrintfArg Int where
  argument n = sized n

instance PrintfArg Int8 where
  argument n = sized n

instance PrintfArg Int16 where
  argument n = sized n

instance PrintfArg Int32 where
  argument n = sized n

instance PrintfArg Int64 where
  argument n = sized n

instance PrintfArg Word where
  argument n = sized n

instance PrintfArg Word8 where
  argument n = sized n

instance PrintfArg Word16 where
  argument n = sized n

instance PrintfArg Word32 where
  argument n = sized n

instance PrintfArg Word64 where
  argument n = sized n

-- A whole number of fixed size as an argument.
sized :: (Integral a, Bounded a) => a -> Argument
sized n = Whole (toInteger n) (Just (toInteger (maxBound `asTypeOf` n) - toInteger (minBound `asTypeOf` n) + 1))

-- What stands between a percent sign and its letter: flags, a width and perhaps a precision.
data Field = Field String Int (Maybe Int)

-- The text of a format that has no fields left.
finished :: String -> String
finished "" = ""
finished ('%':'%':format) = '%' : finished format
finished ('%':_) = failure "argument list ended prematurely"
finished (c:format) = c : finished format

-- A format with its first field filled in, or with the first star in that field replaced by a number.
fill :: String -> Argument -> String
fill "" _ = failure "formatting string ended prematurely"
fill ('%':'%':format) arg = '%' : '%' : fill format arg
fill ('%':format) arg = case (span (`elem` "-+ #.0123456789hlL") format, arg) of
  ((options, '*':rest), Whole n _) -> '%' : options ++ show n ++ rest
  ((options, letter:rest), _) -> concatMap escaped (convert (fieldOf options) letter arg) ++ rest
  _ -> failure "argument list ended prematurely"
  where escaped c = if c == '%' then "%%" else [c]
fill (c:format) arg = c : fill format arg

-- The field that some options describe.
fieldOf :: String -> Field
fieldOf options = case dropWhile isDigit afterFlags of
  '.':digits -> Field flags (number afterFlags) (Just (number digits))
  _ -> Field flags (number afterFlags) Nothing
  where
    (flags, afterFlags) = span (`elem` "-+ 0#") options
    number text = foldl (\n d -> 10 * n + digitToInt d) 0 (takeWhile isDigit text)

-- One argument as a field's letter says.
convert :: Field -> Char -> Argument -> String
convert field@(Field _ _ precision) letter arg = case arg of
  Characters s | letter `elem` "sv" -> pad field "" (maybe s (`take` s) precision)
  Character c | letter `elem` "cv" -> pad field "" [c]
  Character c -> whole field letter (toInteger (ord c)) Nothing
  Whole n _ | letter == 'c' -> pad field "" [chr (fromInteger n)]
  Whole n count -> whole field letter n count
  Double x -> floating field letter x
  Float x -> floating field letter x
  _ -> badLetter letter

-- A whole number, in the base that a letter stands for.
whole :: Field -> Char -> Integer -> Maybe Integer -> String
whole field@(Field flags width precision) letter n count
  | letter `elem` "div" = padded (sign field (n < 0)) (show (abs n))
  | Just (base, prefix) <- lookup letter bases =
      padded (if '#' `elem` flags && n /= 0 then prefix else "")
        (cased letter (showIntAtBase base intToDigit unsigned ""))
  | otherwise = badLetter letter
  where
    bases = [('u', (10, "")), ('x', (16, "0x")), ('X', (16, "0X")), ('o', (8, "0")), ('b', (2, "0b"))]
    unsigned = if n >= 0 then n else maybe (failure "illegal argument") (+ n) count
    padded prefix ds = case precision of
      Nothing -> pad field prefix ds
      Just least -> pad (Field (filter (/= '0') flags) width Nothing) prefix (replicate (least - length ds) '0' ++ ds)

-- A floating-point number, in the notation that a letter stands for.
floating :: RealFloat a => Field -> Char -> a -> String
floating field@(Field _ _ precision) letter x
  | letter `elem` "fF" = using showFFloat
  | letter `elem` "eE" = using showEFloat
  | letter `elem` "gGv" = using showGFloat
  | otherwise = badLetter letter
  where using notation =
          pad field (sign field (x < 0 || isNegativeZero x)) (cased letter (notation precision (abs x) ""))

-- What goes before a number, given whether it is negative.
sign :: Field -> Bool -> String
sign (Field flags _ _) negative = take 1 (['-' | negative] ++ filter (`elem` flags) "+ ")

-- A text in capitals, if the letter is one.
cased :: Char -> String -> String
cased letter text = if letter == toUpper letter then map toUpper text else text

-- A prefix and a text, filled out to a field's width.
pad :: Field -> String -> String -> String
pad (Field _ 0 _) prefix text = prefix ++ text
pad (Field flags width _) prefix text
  | '-' `elem` flags = prefix ++ text ++ filling ' '
  | '0' `elem` flags = prefix ++ filling '0' ++ text
  | otherwise = filling ' ' ++ prefix ++ text
  where filling c = replicate (width - length prefix - length text) c

-- The failure of a letter that does not suit its argument.
badLetter :: Char -> a
badLetter letter = failure ("bad formatting char " ++ show letter)

-- A failure of printf.
failure :: String -> a
failure reason = error ("printf: " ++ reason)
