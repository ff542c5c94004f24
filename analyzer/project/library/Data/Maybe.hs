module Data.Maybe (
  Maybe(..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe) where

import Strictly.Base

isJust :: Maybe a -> Bool
isJust m = case m of { Nothing -> False; _ -> True }

isNothing :: Maybe a -> Bool
isNothing m = case m of { Nothing -> True; _ -> False }

fromJust :: Maybe a -> a
fromJust m = case m of { Nothing -> error "Maybe.fromJust: Nothing"; Just x -> x }

fromMaybe :: a -> Maybe a -> a
fromMaybe other m = case m of { Nothing -> other; Just x -> x }

listToMaybe :: [a] -> Maybe a
listToMaybe list = case list of { [] -> Nothing; x : _ -> Just x }

maybeToList :: Maybe a -> [a]
maybeToList m = case m of { Nothing -> []; Just x -> [x] }

catMaybes :: [Maybe a] -> [a]
catMaybes list = [x | Just x <- list]

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ [] = []
mapMaybe f (x : xs) = case f x of { Nothing -> mapMaybe f xs; Just y -> y : mapMaybe f xs }
