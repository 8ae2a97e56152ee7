{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
-- Monads that can stop with an error value, however deep in a stack of transformers that happens.
module Control.Monad.Error.Class where

import Control.Exception (IOException, catch)
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe (MaybeT (..))
import Control.Monad.Trans.Reader (ReaderT (..))

-- Monads with errors of type e.
class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

-- Stops for Left, and gives the value in Right.
liftEither :: MonadError e m => Either e a -> m a
liftEither (Left e) = throwError e
liftEither (Right x) = return x

instance MonadError e (Either e) where
  throwError e = Left e
  catchError (Left e) handler = handler e
  catchError (Right x) _ = Right x

instance MonadError () Maybe where
  throwError () = Nothing
  catchError Nothing handler = handler ()
  catchError (Just x) _ = Just x

instance MonadError IOException IO where
  throwError e = ioError e
  catchError action handler = catch action handler

instance Monad m => MonadError e (ExceptT e m) where
  throwError e = ExceptT (return (Left e))
  catchError m handler = catchE m handler

instance MonadError e m => MonadError e (ReaderT r m) where
  throwError e = lift (throwError e)
  catchError m handler = ReaderT (\r -> catchError (runReaderT m r) (\e -> runReaderT (handler e) r))

instance MonadError e m => MonadError e (MaybeT m) where
  throwError e = lift (throwError e)
  catchError m handler = MaybeT (catchError (runMaybeT m) (runMaybeT . handler))
