{-# STRICT Control.Monad.RWS #-}
