-- Imports that an editor added, of things that lazystep lacks.
import Data.Data
import Distribution.Simple.Utils (xargs)
import qualified Data.Binary as Binary
import GHC.Base (VecElem (Int16ElemRep), liftA2)
import GHC.List (foldl')
import GHC.Real (numerator)
import GHC.Classes (not)
import GHC.Types (Int)
import System.Directory (listDirectory)
import Text.XHtml (base)

digits base n = if n == 0 then [] else n `mod` base : digits base (n `div` base)

-- >>> (digits 2 6, liftA2 (+) [1] [2], foldl' (-) 0 [1, 2], numerator 0.75)
-- ([0,1,1],[3],-3,3)
