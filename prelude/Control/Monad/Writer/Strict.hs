{-# STRICT Control.Monad.Writer #-}
