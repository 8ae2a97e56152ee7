-- Taking paths apart and putting them together, with / between folders.
module System.FilePath (FilePath, module System.FilePath) where

import Data.List (dropWhileEnd, isPrefixOf, isSuffixOf)

infixr 7 <.>, -<.>
infixr 5 </>

-- What stands between folders.
pathSeparator :: Char
pathSeparator = '/'

-- A path inside a folder. An absolute path ignores the folder.
(</>) :: FilePath -> FilePath -> FilePath
folder </> path
  | isAbsolute path || null folder = path
  | null path || "/" `isSuffixOf` folder = folder ++ path
  | otherwise = folder ++ '/' : path

-- Joins the parts of a path.
joinPath :: [FilePath] -> FilePath
joinPath parts = foldr (</>) "" parts

-- Whether a path starts from the root.
isAbsolute :: FilePath -> Bool
isAbsolute path = "/" `isPrefixOf` path

-- The last part of a path.
takeFileName :: FilePath -> FilePath
takeFileName path = reverse (takeWhile (/= '/') (reverse path))

-- The last part of a path, without its extension.
takeBaseName :: FilePath -> String
takeBaseName path = dropExtension (takeFileName path)

-- The folder that a path is in.
takeDirectory :: FilePath -> FilePath
takeDirectory path = case dropWhileEnd (/= '/') path of
  "" -> "."
  folder -> if all (== '/') folder then folder else dropWhileEnd (== '/') folder

-- A path without its extension, and the extension with its dot.
splitExtension :: FilePath -> (String, String)
splitExtension path
  | '.' `elem` takeFileName path = splitAt (length (dropWhileEnd (/= '.') path) - 1) path
  | otherwise = (path, "")

-- The extension, with its dot.
takeExtension :: FilePath -> String
takeExtension path = snd (splitExtension path)

-- A path without its extension.
dropExtension :: FilePath -> FilePath
dropExtension path = fst (splitExtension path)

-- Adds an extension.
(<.>) :: FilePath -> String -> FilePath
path <.> extension = path ++ ['.' | take 1 extension `notElem` ["", "."]] ++ extension

-- Changes the extension.
(-<.>) :: FilePath -> String -> FilePath
path -<.> extension = dropExtension path <.> extension

-- The same as (-<.>).
replaceExtension :: FilePath -> String -> FilePath
replaceExtension path extension = path -<.> extension
