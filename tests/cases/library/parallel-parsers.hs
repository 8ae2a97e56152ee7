import Data.Char
import GHC.Float
import Text.ParserCombinators.ReadP

expr :: ReadP Int
expr = chainl1 term ((+) <$ char '+') +++ chainl1 term ((-) <$ char '-')
  where term = chainr1 atom ((^) <$ char '^')
        atom = between (char '(') (char ')') expr <++ (read <$> munch1 isDigit <* skipSpaces)

-- >>> (readP_to_S (expr <* eof) "9-(2^3 -1)-1", readP_to_S expr "1-2x", readP_to_S (many get) "ab", readP_to_S (sepBy (munch1 isAlpha) (char ',')) "a,bc")
-- ([(1,"")],[(1,"-2x"),(1,"-2x"),(-1,"x")],[("","ab"),("a","b"),("ab","")],[([],"a,bc"),(["a"],",bc"),(["a","bc"],"")])
-- >>> (readP_to_S (manyTill get (string "--")) "a-b--c--", readP_to_S (gather (count 2 get)) "abc", readP_to_S (readS_to_P reads <* char '!') "12!" :: [(Int, String)])
-- ([("a-b","c--")],[(("ab","ab"),"c")],[(12,"")])
-- >>> (readP_to_S (choice [string "ab", string "a", "z" <$ get]) "abc", readP_to_S (optional (char 'a') >> look) "ab", readP_to_S (endBy get (char ';')) "a;b;")
-- ([("a","bc"),("z","bc"),("ab","c")],[("ab","ab"),("b","b")],[("","a;b;"),("a","b;"),("ab","")])
-- >>> (int2Double 3, double2Float 0.1, float2Double 0.1, double2Int (-2.7))
-- (3.0,0.1,0.10000000149011612,-2)
