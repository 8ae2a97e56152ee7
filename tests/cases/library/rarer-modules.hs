-- Small modules that few files import.
import Control.DeepSeq
import Control.Monad.Error
import Control.Monad.Identity
import Control.Monad.Instances ()
import Control.Monad.RWS.Strict (RWST, evalRWST, tell)
import Data.Bifoldable
import Data.Bitraversable
import Data.Containers.ListUtils
import Data.Fixed
import qualified Data.Functor.Product as F
import qualified Data.Functor.Sum as F
import Data.Time.Calendar
import Data.Time.Calendar.OrdinalDate
import Data.Time.Calendar.WeekDate

data Problem = Problem String deriving Show

instance Error Problem where
  strMsg = Problem

recovering :: RWST () String () (Either String) ()
recovering = (tell "a" >> throwError "oops") `catchError` tell

-- >>> (3.14159 :: Centi, -1 / 3 :: Milli, 1.5 * 1.5 :: Deci, Just (-2 :: Uni), showFixed True (2.5 :: Micro), round (2.5 :: Pico))
-- (3.14,-0.333,2.2,Just (-2.0),"2.5",2)
-- >>> runErrorT (fail "no" :: ErrorT Problem IO ())
-- Left (Problem "no")
-- >>> (biList (1, 2), bitraverse Just Just (1, 2))
-- ([1,2],Just (1,2))
-- >>> evalRWST recovering () ()
-- Right ((),"oops")
-- >>> runIdentityT (lift [1, 2] >>= return . succ)
-- [2,3]
-- >>> (nubOrd "mississippi", take 2 (nubOrdOn even [1 ..]))
-- ("misp",[1,2])
-- >>> (fmap succ (F.Pair [1] (Just 2)), sum (F.InR [1, 2] :: F.Sum Maybe [] Int))
-- (Pair [2] (Just 3),3)
-- >>> map (toWeekDate . fromOrdinalDate 2021) [1, 4, 365, 400]
-- [(2020,53,5),(2021,1,1),(2021,52,5),(2021,52,5)]
-- >>> (force (1, 2, 3, 0.5 :: Rational), ("a", "b", succ) <*> ("c", "d", 1))
-- ((1,2,3,1 % 2),("ac","bd",2))
-- >>> (read " 2020-01-02" :: Day, reads "2021-02-30" :: [(Day, String)])
-- (2020-01-02,[])
