{-# LANGUAGE OverloadedStrings #-}
-- An overloaded string that nothing settles is a String.
isGreeting "hello" = True
isGreeting _ = False

main = print (isGreeting "hello", "a" < "b") >> print "done"

-- >>> main
-- (True,True)
-- "done"
