-- Instances of Read that define readPrec.
import Text.Read

data Tree = Leaf | Node Tree Int Tree deriving Show

instance Read Tree where
  readPrec = parens (leaf +++ node)
    where
      leaf = do { Ident "L" <- lexP; return Leaf }
      node = prec 10 $ do
        Ident "N" <- lexP
        Node <$> step readPrec <*> step readPrec <*> step readPrec
  readListPrec = readListPrecDefault

-- >>> read "[L, (N L 1 (N L 2 L))]" :: [Tree]
-- [Leaf,Node Leaf 1 (Node Leaf 2 Leaf)]
-- >>> readMaybe "N N L 1 L 2 L" :: Maybe Tree
-- Nothing
-- >>> reads "L rest" :: [(Tree, String)]
-- [(Leaf," rest")]
-- >>> readPrec_to_S (sequence (replicate 6 lexP)) 0 "x -> 'c' + \"s\""
-- [([Ident "x",Punc "->",Char 'c',Symbol "+",String "s",EOF],"")]
