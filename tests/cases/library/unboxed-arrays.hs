-- Unboxed arrays evaluate their elements, and hold zeros where none is given.
import Control.Monad
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed

marked :: Int -> UArray Int Bool
marked n = runSTUArray $ do
  marks <- newArray_ (1, n)
  forM_ [2, 4 .. n] $ \i -> writeArray marks i True
  return marks

total a = sum (elems a)

-- >>> marked 4
-- array (1,4) [(1,False),(2,True),(3,False),(4,True)]

-- >>> listArray (0, 3) [7] :: UArray Int Double
-- array (0,3) [(0,7.0),(1,0.0),(2,0.0),(3,0.0)]

-- >>> array ((0, 0), (1, 1)) [((1, 0), 'x')] :: UArray (Int, Int) Char
-- array ((0,0),(1,1)) [((0,0),'\NUL'),((0,1),'\NUL'),((1,0),'x'),((1,1),'\NUL')]

-- >>> bounds (listArray (0, 1) [1, error "boom"] :: UArray Int Int)
-- *** Exception: boom

-- >>> bounds (listArray (0, 1) [1, error "boom"] :: Array Int Int)
-- (0,1)

-- >>> total (amap fromEnum (marked 9 // [(1, True)]))
-- 5

-- >>> (newListArray (1, 3) [5 ..] :: IO (IOUArray Int Int)) >>= mapArray (+ 1) >>= getElems
-- [6,7,8]

-- >>> (thaw (marked 2) :: IO (IOArray Int Bool)) >>= freeze >>= \a -> print (a == marked 2)
-- True

-- >>> [inRange ((1, 1), (2, 3)) (2, 0), index ((1, 'a'), (2, 'c')) (2, 'b') == 4]
-- [False,True]

-- >>> index ((1, 1), (2, 3)) (2 :: Int, 0 :: Int)
-- *** Exception: Error in array index
