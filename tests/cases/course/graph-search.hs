-- Breadth-first search and shortest paths with Map and Set.
import qualified Data.Map as Map
import qualified Data.Set as Set
import Data.Maybe
import Data.Tree hiding (levels)

type Graph v = Map.Map v [(v, Int)]

graph :: Ord v => [(v, v, Int)] -> Graph v
graph edges = Map.fromListWith (flip (++)) $ concat [[(a, [(b, w)]), (b, [])] | (a, b, w) <- edges]

levels g start = takeWhile (not . Set.null) . map fst $ iterate grow (one, one)
  where one = Set.singleton start
        grow (edge, seen) = let new = Set.fromList [b | a <- Set.toList edge, (b, _) <- g Map.! a] Set.\\ seen
                             in (new, Set.union seen new)

shortest g start = go (Set.singleton (0, start)) Map.empty
  where
    go queue done = case Set.minView queue of
      Nothing -> done
      Just ((d, v), rest)
        | v `Map.member` done -> go rest done
        | otherwise -> go (foldr Set.insert rest [(d + w, u) | (u, w) <- fromMaybe [] (Map.lookup v g)])
                          (Map.insert v d done)

town = graph [('a', 'b', 7), ('a', 'c', 2), ('c', 'b', 3), ('b', 'd', 1)]

-- >>> levels town 'a'
-- [fromList "a",fromList "bc",fromList "d"]
-- >>> shortest town 'a'
-- fromList [('a',0),('b',5),('c',2),('d',6)]
-- >>> putStr (drawTree (unfoldTree (\v -> ([v], map fst (town Map.! v))) 'a'))
-- a
-- |
-- +- b
-- |  |
-- |  `- d
-- |
-- `- c
--    |
--    `- b
--       |
--       `- d
