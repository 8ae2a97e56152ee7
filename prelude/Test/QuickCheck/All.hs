-- Testing all the properties of a file. A splice such as $quickCheckAll gives these functions their list.
module Test.QuickCheck.All where

import Test.QuickCheck.Property
import Test.QuickCheck.Test

-- Tests each property under its name, and says whether all held.
quickCheckAll :: [(String, Property)] -> IO Bool
quickCheckAll properties = forAllProperties properties quickCheckResult

-- quickCheckAll, showing every test.
verboseCheckAll :: [(String, Property)] -> IO Bool
verboseCheckAll properties = forAllProperties properties verboseCheckResult

-- quickCheckAll, with a way of your own to test a property.
forAllProperties :: [(String, Property)] -> (Property -> IO Result) -> IO Bool
forAllProperties properties test = fmap and (mapM announced properties)
  where
    announced (name, p) = do
      putStrLn ("=== " ++ name ++ " ===")
      result <- test p
      putStrLn ""
      return (isSuccess result)
