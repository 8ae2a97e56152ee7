-- Propositions, their truth tables and negation normal form.
module TruthTables where

import Data.List (nub, sort, intercalate)
import Data.Maybe (fromJust)
import Control.Monad (replicateM)

infixr 3 :&:
infixr 2 :|:
infixr 1 :=>

data Prop = Atom Char | Neg Prop | Prop :&: Prop | Prop :|: Prop | Prop :=> Prop
  deriving (Eq, Ord, Show, Read)

type Row = [(Char, Bool)]

holds :: Row -> Prop -> Bool
holds row p = case p of
  Atom c  -> fromJust (lookup c row)
  Neg a   -> not $ go a
  a :&: b -> go a && go b
  a :|: b -> go a || go b
  a :=> b -> go a <= go b
 where go = holds row

atoms = sort . nub . walk where
  walk (Atom c)  = [c]
  walk (Neg a)   = walk a
  walk (a :&: b) = walk a ++ walk b
  walk (a :|: b) = walk a ++ walk b
  walk (a :=> b) = walk a ++ walk b

rows p = zip (atoms p) <$> replicateM (length (atoms p)) [False, True]

valid p = all (`holds` p) (rows p)

table p = putStr . unlines $ [intercalate " " (map (take 1 . show) (map snd r ++ [holds r p])) | r <- rows p]

p, q :: Prop
[p, q] = map Atom "pq"

-- >>> valid (p :&: (p :=> q) :=> q)
-- True
-- >>> Neg p :|: q :&: p :=> q
-- Neg (Atom 'p') :|: Atom 'q' :&: Atom 'p' :=> Atom 'q'
-- >>> table (p :=> q)
-- F F T
-- F T T
-- T F F
-- T T T
-- >>> read "Neg (Atom 'x') :&: Atom 'y'" :: Prop
-- Neg (Atom 'x') :&: Atom 'y'
