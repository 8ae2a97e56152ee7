{-# STRICT Control.Monad.Trans.Writer #-}
