{-# STRICT Control.Monad.Trans.RWS #-}
