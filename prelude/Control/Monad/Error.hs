{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- The forerunner of Control.Monad.Except, where fail makes an error value.
module Control.Monad.Error (Error (..), ErrorT (..), module Exported) where

import Control.Monad as Exported
import Control.Monad.Error.Class as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans as Exported

-- Errors that can be made from a message. Define either method.
class Error e where
  noMsg :: e
  strMsg :: String -> e
  noMsg = strMsg ""
  strMsg _ = noMsg

instance Error String where
  strMsg message = message

-- An action that gives an error or a result.
newtype ErrorT e m a = ErrorT {runErrorT :: m (Either e a)}
  deriving Functor

instance Monad m => Applicative (ErrorT e m) where
  pure x = ErrorT (return (Right x))
  mf <*> mx = ap mf mx

instance Monad m => Monad (ErrorT e m) where
  ErrorT m >>= f = ErrorT (m >>= either (return . Left) (runErrorT . f))

instance (Monad m, Error e) => MonadFail (ErrorT e m) where
  fail message = throwError (strMsg message)

instance Monad m => MonadError e (ErrorT e m) where
  throwError e = ErrorT (return (Left e))
  catchError (ErrorT m) handler = ErrorT (m >>= either (runErrorT . handler) (return . Right))

instance MonadTrans (ErrorT e) where
  lift m = ErrorT (fmap Right m)

instance MonadIO m => MonadIO (ErrorT e m) where
  liftIO action = lift (liftIO action)

instance MonadState s m => MonadState s (ErrorT e m) where
  get = lift get
  put s = lift (put s)

instance MonadReader r m => MonadReader r (ErrorT e m) where
  ask = lift ask
  local f (ErrorT m) = ErrorT (local f m)
