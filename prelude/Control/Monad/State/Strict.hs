{-# STRICT Control.Monad.State #-}
