-- The functions that store a value evaluate it first. Those of them that are not written here are unknown.
module Data.Map.Strict (
  Map, empty, singleton, fromSet, fromList, fromListWith, fromListWithKey, fromAscList, fromAscListWith,
  fromAscListWithKey, fromDistinctAscList, fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList,
  insert, insertWith, insertWithKey, insertLookupWithKey, delete, adjust, adjustWithKey, update, updateWithKey,
  updateLookupWithKey, alter, alterF, lookup, (!?), (!), findWithDefault, member, notMember, lookupLT, lookupGT,
  lookupLE, lookupGE, null, size, union, unionWith, unionWithKey, unions, unionsWith, difference, (\\),
  differenceWith, differenceWithKey, intersection, intersectionWith, intersectionWithKey, disjoint, compose,
  mergeWithKey, map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey,
  mapKeys, mapKeysWith, mapKeysMonotonic, foldr, foldl, foldrWithKey, foldlWithKey, foldMapWithKey, foldr', foldl',
  foldrWithKey', foldlWithKey', elems, keys, assocs, keysSet, toList, toAscList, toDescList, filter, filterWithKey,
  filterKeys, restrictKeys, withoutKeys, partition, partitionWithKey, takeWhileAntitone, dropWhileAntitone,
  spanAntitone, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, split, splitLookup, splitRoot, isSubmapOf,
  isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, lookupIndex, findIndex, elemAt, updateAt, deleteAt, take, drop,
  splitAt, lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, updateMin,
  updateMax, updateMinWithKey, updateMaxWithKey, minView, maxView, minViewWithKey, maxViewWithKey, valid, argSet,
  fromArgSet, symmetricDifference) where

import Data.Map hiding (
  adjust, alter, fromDistinctAscList, fromList, fromListWith, fromSet, insert, insertWith, insertWithKey,
  intersectionWith, map, mapMaybe, mapMaybeWithKey, mapWithKey, singleton, unionWith, unionWithKey, unionsWith, update)
import Strictly.Base (Foldable, Maybe (..), Ord, listFoldl', maybe, ($!), (>>=))
import qualified Strictly.Base as Base
import Strictly.Tree

singleton :: k -> a -> Map k a
singleton k !x = Node' 1 k x Tip' Tip'

insert :: Ord k => k -> a -> Map k a -> Map k a
insert k !x tree = inserted (\_ -> Just x) k tree

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f k x tree = inserted (\old -> Just $! maybe x (f x) old) k tree

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f k tree = altered (\old -> f old >>= (Just $!)) k tree

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f k tree = alter (Base.fmap f) k tree

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f k tree = alter (>>= f) k tree

fromList :: Ord k => [(k, a)] -> Map k a
fromList pairs = listFoldl' (\tree (k, x) -> insert k x tree) Tip' pairs

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f pairs = listFoldl' (\tree (k, x) -> insertWith f k x tree) Tip' pairs

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f a b = merged (\_ x y -> Just $! f x y) a b

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f all = Base.foldl' (unionWith f) Tip' all

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f a b = keeping (\k x -> search k b >>= \y -> Just $! f x y) a

map :: (a -> b) -> Map k a -> Map k b
map f tree = keeping (\_ x -> Just $! f x) tree

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f tree = keeping (\k x -> Just $! f k x) tree

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f tree = keeping (\_ x -> f x >>= (Just $!)) tree

{-# BUILTIN SINCE 9.4 argSet, fromArgSet #-}
{-# BUILTIN SINCE 9.14 filterKeys, symmetricDifference #-}
