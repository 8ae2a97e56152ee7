-- Monads that say what happens when a pattern in a do block does not match.
module Control.Monad.Fail (MonadFail (..)) where
