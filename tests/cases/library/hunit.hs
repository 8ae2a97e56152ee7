-- The reports go to standard error, and GHC's name source lines, so these look at the counts and the other lines.
import Data.List (isInfixOf)
import Test.HUnit

tests :: Test
tests = TestList
  [ TestLabel "sum" (TestCase (assertEqual "small" 3 (1 + 1)))
  , "equal" ~: "a" ~?= "a"
  , "nested" ~: ["a:b" ~: 1 ~=? 2, TestCase (ioError (userError "stop")), null [] ~? "empty"]
  , TestCase (assertBool "false" False >> assertFailure "not reached")
  ]

-- >>> runTestText putTextToShowS tests >>= \(total, text) -> print total >> mapM_ putStrLn (filter (not . isInfixOf ".hs:") (lines (text "")))
-- >>> (testCaseCount tests, TestLabel "a" (TestList []))
