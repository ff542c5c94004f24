module Data.Map (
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

import Strictly.Base hiding (drop, empty, filter, foldl, foldl', foldr, foldr', lookup, map, null, splitAt, take, toList)
import qualified Strictly.Base as Base
import Strictly.Tree

infixl 9 !, !?, \\

empty :: Map k a
empty = Tip'

singleton :: k -> a -> Map k a
singleton k x = Node' 1 k x Tip' Tip'

null :: Map k a -> Bool
null tree = sizeOf tree == 0

size :: Map k a -> Int
size = sizeOf

lookup :: Ord k => k -> Map k a -> Maybe a
lookup = search

(!?) :: Ord k => Map k a -> k -> Maybe a
tree !? k = search k tree

(!) :: Ord k => Map k a -> k -> a
tree ! k = findWithDefault (error "Map.!: given key is not an element in the map") k tree

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault other k tree = maybe other id (search k tree)

member :: Ord k => k -> Map k a -> Bool
member k tree = maybe False (const True) (search k tree)

notMember :: Ord k => k -> Map k a -> Bool
notMember k tree = not (member k tree)

insert :: Ord k => k -> a -> Map k a -> Map k a
insert k x tree = inserted (\_ -> Just x) k tree

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f k x tree = inserted (Just . maybe x (f x)) k tree

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k x tree = insertWith (f k) k x tree

delete :: Ord k => k -> Map k a -> Map k a
delete k tree = altered (\_ -> Nothing) k tree

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f k tree = altered (fmap f) k tree

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f k tree = altered (>>= f) k tree

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter = altered

fromList :: Ord k => [(k, a)] -> Map k a
fromList pairs = listFoldl' (\tree (k, x) -> insert k x tree) Tip' pairs

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f pairs = listFoldl' (\tree (k, x) -> insertWith f k x tree) Tip' pairs

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList = fromSorted

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f (Set tree) = mapped (\k _ -> f k) tree

union :: Ord k => Map k a -> Map k a -> Map k a
union a b = a <> b

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f a b = merged (\_ x y -> Just (f x y)) a b

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f a b = merged (\k x y -> Just (f k x y)) a b

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions all = Base.foldl' union Tip' all

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f all = Base.foldl' (unionWith f) Tip' all

difference :: Ord k => Map k a -> Map k b -> Map k a
difference a b = filterWithKey (\k _ -> notMember k b) a

(\\) :: Ord k => Map k a -> Map k b -> Map k a
(\\) = difference

intersection :: Ord k => Map k a -> Map k b -> Map k a
intersection a b = filterWithKey (\k _ -> member k b) a

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f a b = keeping (\k x -> fmap (f x) (search k b)) a

restrictKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys a (Set b) = intersection a b

withoutKeys :: Ord k => Map k a -> Set k -> Map k a
withoutKeys a (Set b) = difference a b

map :: (a -> b) -> Map k a -> Map k b
map = fmap

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey = mapped

mapKeys :: Ord l => (k -> l) -> Map k a -> Map l a
mapKeys f tree = fromList [(f k, x) | (k, x) <- pairsOf tree]

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f tree = keeping (\_ x -> f x) tree

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey = keeping

filter :: (a -> Bool) -> Map k a -> Map k a
filter test tree = filterWithKey (\_ x -> test x) tree

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey test tree = keeping (\k x -> if test k x then Just x else Nothing) tree

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition test tree = let yes = filter test tree in seq yes (yes, filter (not . test) tree)

foldr :: (a -> b -> b) -> b -> Map k a -> b
foldr = Base.foldr

foldl :: (b -> a -> b) -> b -> Map k a -> b
foldl = Base.foldl

foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl' = Base.foldl'

foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' = Base.foldr'

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f end tree = listFoldr (\(k, x) rest -> f k x rest) end (pairsOf tree)

foldlWithKey :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f start tree = listFoldl (\acc (k, x) -> f acc k x) start (pairsOf tree)

foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey' = foldedLeft

elems :: Map k a -> [a]
elems tree = [x | (_, x) <- pairsOf tree]

keys :: Map k a -> [k]
keys tree = [k | (k, _) <- pairsOf tree]

keysSet :: Map k a -> Set k
keysSet tree = Set (mapped (\_ _ -> ()) tree)

assocs :: Map k a -> [(k, a)]
assocs = pairsOf

toList :: Map k a -> [(k, a)]
toList = pairsOf

toAscList :: Map k a -> [(k, a)]
toAscList = pairsOf

toDescList :: Map k a -> [(k, a)]
toDescList tree = reverse (pairsOf tree)

findMin :: Map k a -> (k, a)
findMin = leastOf

findMax :: Map k a -> (k, a)
findMax = greatestOf

lookupMin :: Map k a -> Maybe (k, a)
lookupMin tree = unlessEmpty leastOf tree

lookupMax :: Map k a -> Maybe (k, a)
lookupMax tree = unlessEmpty greatestOf tree

deleteMin :: Map k a -> Map k a
deleteMin = withoutLeast

deleteMax :: Map k a -> Map k a
deleteMax = withoutGreatest

minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey tree = unlessEmpty (\_ -> (leastOf tree, withoutLeast tree)) tree

maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
maxViewWithKey tree = unlessEmpty (\_ -> (greatestOf tree, withoutGreatest tree)) tree

{-# BUILTIN SINCE 9.4 argSet, fromArgSet #-}
{-# BUILTIN SINCE 9.14 filterKeys, symmetricDifference #-}
