-- One expression, many meanings.
import qualified Data.Map.Strict as M
import Control.Applicative (liftA2)

class Arith e where
  lit      :: Integer -> e
  add, mul :: e -> e -> e
  square   :: e -> e
  square e = mul e e
  {-# MINIMAL lit, add, mul #-}

newtype Mod7 = Mod7 Integer deriving (Eq, Show)
newtype Env = Env (M.Map String Integer -> Maybe Integer)

instance Arith Integer where { lit = id; add = (+); mul = (*) }
instance Arith Bool where { lit = (> 0); add = (||); mul = (&&) }
instance Arith Mod7 where
  lit = Mod7 . (`mod` 7)
  Mod7 a `add` Mod7 b = lit (a + b)
  Mod7 a `mul` Mod7 b = lit (a * b)
instance Arith Env where
  lit = Env . const . Just
  add (Env f) (Env g) = Env $ (liftA2 . liftA2) (+) f g
  mul (Env f) (Env g) = Env $ (liftA2 . liftA2) (*) f g

var = Env . M.lookup
with pairs (Env f) = f $ M.fromList pairs

test :: Arith e => e
test = add (square (lit (-3))) (lit 5)

-- >>> (test :: Integer, test :: Bool, test :: Mod7)
-- (14,True,Mod7 0)
-- >>> with [("x", 6)] <$> [mul (var "x") test, var "y"]
-- [Just 84,Nothing]
