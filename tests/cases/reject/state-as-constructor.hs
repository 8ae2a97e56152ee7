-- error on line 5

import Control.Monad.State

pop = State (\(x:xs) -> (x, xs))
