{-# LANGUAGE BangPatterns #-}
-- Pattern bindings: guarded, recursive, failing and strict.
(a, b) | False = (1, 2)
       | otherwise = (c, 4) where c = 3

Just missing = Nothing :: Maybe Int

(same, ones) = (id, 1 : ones)

evens@(zero : _) = 0 : map (+ 1) odds
odds = map (+ 1) evens

strictPair p = 0 where !(_, _) = p
unusedBang p = let (!_, _) = p in 0
usedBang p = let (!_, v) = p in v

-- >>> (a, b, same 'a', same True, take 2 ones, zero, take 3 odds)
-- (3,4,'a',True,[1,1],0,[1,3,5])
-- >>> missing
-- *** Exception: Just missing
-- >>> strictPair (error "the pair")
-- *** Exception: the pair
-- >>> (strictPair (undefined, undefined), unusedBang undefined)
-- (0,0)
-- >>> usedBang (error "the component", 1)
-- *** Exception: the component
