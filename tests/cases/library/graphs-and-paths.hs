import Control.Monad.RWS
import Data.Graph
import Data.List.Split
import System.FilePath

g :: Graph
g = buildG (0, 5) [(0, 1), (1, 2), (2, 0), (2, 3), (4, 3), (0, 3)]

-- >>> (g, topSort g, reachable g 1, path g 3 0, components g, scc g, indegree g)
-- (array (0,5) [(0,[3,1]),(1,[2]),(2,[3,0]),(3,[]),(4,[3]),(5,[])],[5,4,0,1,2,3],[1,2,3,0],False,[Node {rootLabel = 0, subForest = [Node {rootLabel = 2, subForest = [Node {rootLabel = 1, subForest = []},Node {rootLabel = 3, subForest = [Node {rootLabel = 4, subForest = []}]}]}]},Node {rootLabel = 5, subForest = []}],[Node {rootLabel = 5, subForest = []},Node {rootLabel = 3, subForest = []},Node {rootLabel = 4, subForest = []},Node {rootLabel = 0, subForest = [Node {rootLabel = 1, subForest = [Node {rootLabel = 2, subForest = []}]}]}],array (0,5) [(0,1),(1,1),(2,1),(3,3),(4,0),(5,0)])
-- >>> stronglyConnComp [('a', 1, [2]), ('b', 2, [1, 3]), ('c', 3, [9]), ('d', 4, [4])]
-- [CyclicSCC "d",AcyclicSCC 'c',CyclicSCC "ab"]
-- >>> ("a" </> "b" <.> "hs", "a/" </> "/b", joinPath ["a", "b"], map takeDirectory ["a/b", "/a", "a"], splitExtension "a.b/c.d.e", takeBaseName "a/b.c", "a.b" -<.> ".c")
-- ("a/b.hs","/b","a/b",["a","/","."],("a.b/c.d",".e"),"b","a.c")
-- >>> runRWS (do { r <- ask; modify (+ r); (_, w) <- listen (tell "a"); local succ (asks (: [length w])) }) 1 2
-- ([2,1],3,"a")
-- >>> map (\how -> split (how (oneOf ":")) ":a::b:") [id, dropDelims, keepDelimsL, keepDelimsR, condense, dropBlanks, dropInnerBlanks, dropBlanks . dropDelims]
-- [["",":","a",":","",":","b",":",""],["","a","","b",""],["",":a",":",":b",":"],[":","a:",":","b:",""],["",":","a","::","b",":",""],[":","a","::","b",":"],["",":","a",":",":","b",":",""],["a","b"]]
-- >>> (split (startsWith "ab") "abxaby", split (endsWithOneOf ".") "a.b.", split (onSublist "") "ab", split (whenElt even) [], split (dropBlanks (oneOf ":")) "")
-- (["abx","aby"],["a.","b."],["","","a","","b"],[[]],[])
