{-# STRICT Control.Monad.Trans.State #-}
