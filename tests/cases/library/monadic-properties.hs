-- Test.QuickCheck.Monadic, and the pattern Fn.
import Data.IORef
import Data.Monoid
import Test.QuickCheck
import Test.QuickCheck.Monadic

prop_stores = monadicIO $ do
  n <- pick (choose (1, 9 :: Int))
  pre (n > 0)
  stored <- run (newIORef n >>= readIORef)
  assert (stored == n)

-- >>> quickCheck (\(Fn f) xs -> length (map (f :: Int -> Bool) xs) == length xs)
-- +++ OK, passed 100 tests.
-- >>> quickCheck prop_stores
-- +++ OK, passed 100 tests.
-- >>> isSuccess <$> quickCheckWithResult stdArgs {chatty = False} (monadicIO (assert False))
-- False
-- >>> quickCheck (\a b -> a <> mempty == (a :: First Int) && mempty <> b == (b :: Last Int))
-- +++ OK, passed 100 tests.
