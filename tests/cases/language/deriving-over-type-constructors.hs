-- Derived contexts such as Eq (f a).
{-# LANGUAGE GADTs, StandaloneDeriving #-}

data Wrap f a = Wrap (f a) deriving (Eq, Ord, Show, Read)

newtype Flip f a b = Flip (f b a) deriving (Eq, Show)

newtype Compose f g a = Compose {getCompose :: f (g a)} deriving (Eq, Show)

data Both f a = Both (Wrap f a) [a] deriving (Eq, Show)

data Value a where
  Number :: Int -> Value Int
  Truth :: Bool -> Value Bool

deriving instance Eq (Value a)

-- >>> (Wrap [1] < Wrap [2], read "Wrap (Just 1)" :: Wrap Maybe Int)
-- (True,Wrap (Just 1))
-- >>> (Flip (1, 'a'), Compose [Just 1], Both (Wrap "a") "b")
-- (Flip (1,'a'),Compose {getCompose = [Just 1]},Both (Wrap "a") "b")
-- >>> (Number 1 == Number 1, Truth True == Truth False)
-- (True,False)
