-- The usual types of parsers of texts.
module Text.Parsec.Text where

import Data.Text (Text, pack)
import Text.Parsec

type Parser = Parsec Text ()

type GenParser u = Parsec Text u

-- Runs a parser on the contents of a file.
parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile p path = fmap (parse p path . pack) (readFile path)
