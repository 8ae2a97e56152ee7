import Control.Monad.RWS
import Data.Graph
import Data.List.Split
import System.FilePath

g :: Graph
g = buildG (0, 5) [(0, 1), (1, 2), (2, 0), (2, 3), (4, 3), (0, 3)]

-- >>> (g, topSort g, reachable g 1, path g 3 0, components g, scc g, indegree g)
-- >>> stronglyConnComp [('a', 1, [2]), ('b', 2, [1, 3]), ('c', 3, [9]), ('d', 4, [4])]
-- >>> ("a" </> "b" <.> "hs", "a/" </> "/b", joinPath ["a", "b"], map takeDirectory ["a/b", "/a", "a"], splitExtension "a.b/c.d.e", takeBaseName "a/b.c", "a.b" -<.> ".c")
-- >>> runRWS (do { r <- ask; modify (+ r); (_, w) <- listen (tell "a"); local succ (asks (: [length w])) }) 1 2
-- >>> map (\how -> split (how (oneOf ":")) ":a::b:") [id, dropDelims, keepDelimsL, keepDelimsR, condense, dropBlanks, dropInnerBlanks, dropBlanks . dropDelims]
-- >>> (split (startsWith "ab") "abxaby", split (endsWithOneOf ".") "a.b.", split (onSublist "") "ab", split (whenElt even) [], split (dropBlanks (oneOf ":")) "")
