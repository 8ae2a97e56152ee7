{-# LANGUAGE FlexibleInstances #-}
-- A pretty printer for JSON values, and a class to reach them.
import Data.List (intercalate)
import Data.List.NonEmpty (NonEmpty(..))
import qualified Data.List.NonEmpty as NE
import Data.List.Split (splitOn, chunksOf)
import Data.Semigroup

data Json = Null | Bool Bool | Number Double | String String | Array [Json] | Object [(String, Json)]
            deriving (Eq, Ord, Show)

class ToJson a where
    json :: a -> Json

instance ToJson Bool where json = Bool
instance ToJson Int where json = Number . fromIntegral
instance {-# OVERLAPPING #-} ToJson String where json = String
instance ToJson a => ToJson [a] where json = Array . map json
instance ToJson a => ToJson (Maybe a) where json = maybe Null json
instance (ToJson a, ToJson b) => ToJson (a, b) where
    json (a, b) = Object [("fst", json a), ("snd", json b)]

render :: Json -> String
render value = case value of
    Null      -> "null"
    Bool b    -> if b then "true" else "false"
    Number n  -> show n
    String s  -> show s
    Array vs  -> "[" +| map render vs |+ "]"
    Object ms -> "{" +| [show k ++ ": " ++ render v | (k, v) <- ms] |+ "}"
  where
    infixr 5 +|, |+
    open +| rest = open ++ rest
    items |+ close = intercalate ", " items ++ close

-- >>> putStrLn (render (json (splitOn "," "a,\"b\",", [Just (length "x"), Nothing])))
-- {"fst": ["a", "\"b\"", ""], "snd": [1.0, null]}
-- >>> json (chunksOf 2 [True, False, True])
-- Array [Array [Bool True,Bool False],Array [Bool True]]
-- >>> sconcat (NE.map (\n -> (Min n, Max n)) (3 :| [1, 4]))
-- (Min {getMin = 1},Max {getMax = 4})
