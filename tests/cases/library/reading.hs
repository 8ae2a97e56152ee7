-- The corners of read, lex and show.
import Data.Char
import qualified Data.Map as Map
import Data.Ratio
import Text.Read

-- >>> map readMaybe ["", " 1 ", "+1", "1e2", "((2))", "(-3)", "0o17", "1_000", "--1", "1.", "0x"] :: [Maybe Int]
-- [Nothing,Just 1,Nothing,Nothing,Just 2,Just (-3),Just 15,Nothing,Nothing,Nothing,Nothing]
-- >>> map readMaybe ["1", ".5", "5.", "1e-2", "1E+2", "NaN", "-Infinity", "0x10", "1e400", "1e-400", "-0", "1e"] :: [Maybe Double]
-- [Just 1.0,Nothing,Nothing,Just 1.0e-2,Just 100.0,Just NaN,Just (-Infinity),Just 16.0,Just Infinity,Just 0.0,Just (-0.0),Nothing]
-- >>> map readMaybe ["Just 1", "Just -1", "Just (-1)", "(Nothing)", "Just1", "Just Just"] :: [Maybe (Maybe Int)]
-- [Just (Just 1),Just (Just (-1)),Just (Just (-1)),Just Nothing,Nothing,Nothing]
-- >>> map readMaybe ["[]", " [ 1 , 2 ] ", "[1,]", "[1 2]", "([3])", "[-1,-2]"] :: [Maybe [Int]]
-- [Just [],Just [1,2],Nothing,Nothing,Just [3],Just [-1,-2]]
-- >>> map readMaybe ["\"a\\tb\"", "['a','b']", "\"\\1234\\&5\"", "\"\\SOH\\SO\\&H\\^A\\x41\"", "abc", "\"a\\  \\b\"", "\"open"] :: [Maybe String]
-- [Just "a\tb",Just "ab",Just "\1234\&5",Just "\SOH\SO\&H\SOHA",Nothing,Just "ab",Nothing]
-- >>> (read "'\\n'" :: Char, read "'\\''" :: Char, read "3 % 6" :: Rational, read "(1,'a',\"b\")" :: (Int, Char, String), read " ( ) " :: ())
-- ('\n','\'',1 % 2,(1,'a',"b"),())
-- >>> (read "fromList [(1,True)]" :: Map.Map Int Bool, readEither "x" :: Either String Int, reads "1.5x" :: [(Int, String)], reads "-2 3" :: [(Int, String)])
-- (fromList [(1,True)],Left "Prelude.read: no parse",[],[(-2," 3")])
-- >>> map lex ["", " foo' bar", "<= 3", "(x", "1.5e3x", "1..2", "'a'b", "\"a\\\"\" c", "_x", "'", "A.b"]
-- [[("","")],[("foo'"," bar")],[("<="," 3")],[("(","x")],[("1.5e3","x")],[("1","..2")],[("'a'","b")],[("\"a\\\"\""," c")],[("_x","")],[],[("A",".b")]]
-- >>> (show "\1234\&5\SO\&H\DEL\200\0\a\"'\\", show '\'', show '"', show '\t', showLitChar '\ESC' "", lexLitChar "\\nab", readLitChar "\\DELx")
-- ("\"\\1234\\&5\\SO\\&H\\DEL\\200\\NUL\\a\\\"'\\\\\"","'\\''","'\"'","'\\t'","\\ESC",[("\\n","ab")],[('\DEL',"x")])
-- >>> (showsPrec 7 (-1) "", showsPrec 6 (-1) "", show (Just (1 % 2)), show [Left (-1), Right "a"], show ((), [()], (1, 2, 3, 4, 5, 6, 7, 8, 9)))
-- ("(-1)","-1","Just (1 % 2)","[Left (-1),Right \"a\"]","((),[()],(1,2,3,4,5,6,7,8,9))")
