-- Optional values.
module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe
  ) where

-- Whether there is a value.
isJust :: Maybe a -> Bool
isJust (Just _) = True
isJust Nothing = False

-- Whether there is no value.
isNothing :: Maybe a -> Bool
isNothing Nothing = True
isNothing (Just _) = False

-- The value, which must be there.
fromJust :: Maybe a -> a
fromJust (Just x) = x
fromJust Nothing = error "Maybe.fromJust: Nothing"

-- The value, or else a default.
fromMaybe :: a -> Maybe a -> a
fromMaybe z Nothing = z
fromMaybe _ (Just x) = x

-- The first element, if there is one.
listToMaybe :: [a] -> Maybe a
listToMaybe [] = Nothing
listToMaybe (x:_) = Just x

-- A list of no elements or one.
maybeToList :: Maybe a -> [a]
maybeToList Nothing = []
maybeToList (Just x) = [x]

-- The values that are there.
catMaybes :: [Maybe a] -> [a]
catMaybes [] = []
catMaybes (Nothing:ms) = catMaybes ms
catMaybes (Just x:ms) = x : catMaybes ms

-- Maps a function, and keeps the results that are there.
mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe f [] = []
mapMaybe f (x:xs) = case f x of
  Nothing -> mapMaybe f xs
  Just y -> y : mapMaybe f xs
