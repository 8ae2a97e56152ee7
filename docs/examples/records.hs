-- Records and maps
-- Watch: a field name is a function, an update makes a new record, and a map operation is a single step.
import qualified Data.Map as Map

-- >>> balance (deposit 5 account)
-- 15
-- >>> deposit 5 account
-- Account {owner = "Ada", balance = 15}
-- >>> tally "aba"
-- fromList [('a',2),('b',1)]

data Account = Account {owner :: String, balance :: Int}
  deriving Show

account :: Account
account = Account {owner = "Ada", balance = 10}

deposit :: Int -> Account -> Account
deposit amount a = a {balance = balance a + amount}

tally :: String -> Map.Map Char Int
tally [] = Map.empty
tally (c:cs) = Map.insertWith (+) c 1 (tally cs)
