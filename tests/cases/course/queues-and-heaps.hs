{-# LANGUAGE ExistentialQuantification, ScopedTypeVariables #-}
-- Abstract data types behind a constructor class.
import Data.List (unfoldr)

class Bag b where
    empty  :: b a
    put    :: Ord a => a -> b a -> b a
    remove :: Ord a => b a -> Maybe (a, b a)

    fill :: Ord a => [a] -> b a
    fill = foldl (flip put) empty

newtype Stack a = Stack [a]
data Queue a = Queue [a] [a]
data Heap a = E | H Int a (Heap a) (Heap a)

instance Bag Stack where
    empty = Stack []
    put x (Stack xs) = Stack (x:xs)
    remove (Stack s) = case s of [] -> Nothing
                                 x:xs -> Just (x, Stack xs)

instance Bag Queue where
    empty = Queue [] []
    put x (Queue f b) = Queue f (x:b)
    remove (Queue [] []) = Nothing
    remove (Queue [] b) = remove (Queue (reverse b) [])
    remove (Queue (x:f) b) = Just (x, Queue f b)

instance Bag Heap where
    empty = E
    put x = meld (H 1 x E E)
    remove E = Nothing
    remove (H _ x l r) = Just (x, meld l r)

meld :: forall a. Ord a => Heap a -> Heap a -> Heap a
meld E h = h
meld h E = h
meld a@(H _ x l r) b@(H _ y _ _)
    | x > y     = meld b a
    | otherwise = node l (meld r b)
  where
    node :: Heap a -> Heap a -> Heap a
    node p q | rank p >= rank q = H (rank q + 1) x p q
             | otherwise        = node q p
    rank E = 0
    rank (H n _ _ _) = n

data AnyBag a = forall b. Bag b => AnyBag (b a)

drain (AnyBag b) = unfoldr remove b

bags s = [AnyBag (fill s :: Stack Char), AnyBag (fill s :: Queue Char), AnyBag (fill s :: Heap Char)]

-- >>> map drain (bags "lazy")
-- ["yzal","lazy","alyz"]
