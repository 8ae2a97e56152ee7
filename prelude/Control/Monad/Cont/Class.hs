-- Monads that can be left early, however deep in a stack of transformers the continuation lies.
module Control.Monad.Cont.Class where

import Control.Monad.Trans.Cont (ContT (..))
import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import Control.Monad.Trans.Maybe (MaybeT (..))
import Control.Monad.Trans.Reader (ReaderT (..))

-- Monads that can give a computation a function that leaves it at once with a result.
class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (ContT r m) where
  callCC f = ContT (\k -> runContT (f (\x -> ContT (\_ -> k x))) k)

instance MonadCont m => MonadCont (ReaderT r m) where
  callCC f = ReaderT (\r -> callCC (\exit -> runReaderT (f (\x -> ReaderT (\_ -> exit x))) r))

instance MonadCont m => MonadCont (ExceptT e m) where
  callCC f = ExceptT (callCC (\exit -> runExceptT (f (ExceptT . exit . Right))))

instance MonadCont m => MonadCont (MaybeT m) where
  callCC f = MaybeT (callCC (\exit -> runMaybeT (f (MaybeT . exit . Just))))
