-- A guessing game in a stack of monad transformers.
module Main where

import Control.Monad.State
import Control.Monad.Reader
import Control.Monad.Except
import Data.Maybe (isJust, fromMaybe)
import Data.List (intersperse)

data Puzzle = Puzzle { found :: [Maybe Char], misses :: String }

instance Show Puzzle where
  show (Puzzle f m) = intersperse ' ' (fmap (fromMaybe '_') f) ++ "  missed: " ++ m

type Game = ReaderT String (ExceptT String (StateT Puzzle IO))

guess :: Char -> Game ()
guess c = do
  word <- ask
  if c `elem` word
    then modify $ \p -> p { found = zipWith (\w old -> if w == c then Just w else old) word (found p) }
    else modify $ \p -> p { misses = c : misses p }
  get >>= liftIO . print
  wrong <- gets (length . misses)
  when (wrong > 1) $
    throwError ("it was " ++ word)

play word letters = flip evalStateT (Puzzle (Nothing <$ word) []) . runExceptT . flip runReaderT word $ do
  forM_ letters guess
  gets (all isJust . found)

main :: IO ()
main = play "thunk" "tahunk" >>= either putStrLn print

-- >>> main
-- t _ _ _ _  missed:
-- t _ _ _ _  missed: a
-- t h _ _ _  missed: a
-- t h u _ _  missed: a
-- t h u n _  missed: a
-- t h u n k  missed: a
-- True
-- >>> play "lazy" "axel"
-- _ a _ _  missed:
-- _ a _ _  missed: x
-- _ a _ _  missed: ex
-- Left "it was lazy"
