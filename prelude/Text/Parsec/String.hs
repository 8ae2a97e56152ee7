-- The usual types of parsers.
module Text.Parsec.String where

import Text.Parsec

type Parser = Parsec String ()

type GenParser token u = Parsec [token] u

-- Runs a parser on the contents of a file.
parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile p path = fmap (parse p path) (readFile path)
