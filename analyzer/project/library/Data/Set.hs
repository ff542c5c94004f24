module Data.Set (
  Set, empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, powerSet,
  insert, delete, alterF, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size, isSubsetOf,
  isProperSubsetOf, disjoint, union, unions, difference, (\\), intersection, intersections, symmetricDifference,
  cartesianProduct, disjointUnion, filter, takeWhileAntitone, dropWhileAntitone, spanAntitone, partition, split,
  splitMember, splitRoot, lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic, foldr,
  foldl, foldr', foldl', fold, lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin,
  deleteFindMax, maxView, minView, elems, toList, toAscList, toDescList, showTree, showTreeWith, valid) where

import qualified Data.Map as Map
import Strictly.Base hiding (drop, empty, filter, fold, foldl, foldl', foldr, foldr', map, null, splitAt, take, toList)
import qualified Strictly.Base as Base
import Strictly.Tree

infixl 9 \\

empty :: Set a
empty = Set Tip'

singleton :: a -> Set a
singleton x = Set (Map.singleton x ())

fromList :: Ord a => [a] -> Set a
fromList list = listFoldl' (flip insert) empty list

insert :: Ord a => a -> Set a -> Set a
insert x (Set tree) = Set (Map.insert x () tree)

delete :: Ord a => a -> Set a -> Set a
delete x (Set tree) = Set (Map.delete x tree)

member :: Ord a => a -> Set a -> Bool
member x (Set tree) = Map.member x tree

notMember :: Ord a => a -> Set a -> Bool
notMember x set = not (member x set)

null :: Set a -> Bool
null = Base.null

size :: Set a -> Int
size = length

isSubsetOf :: Ord a => Set a -> Set a -> Bool
isSubsetOf a b = null (difference a b)

disjoint :: Ord a => Set a -> Set a -> Bool
disjoint a b = null (intersection a b)

union :: Ord a => Set a -> Set a -> Set a
union a b = a <> b

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions all = Base.foldl' union empty all

difference :: Ord a => Set a -> Set a -> Set a
difference (Set a) (Set b) = Set (Map.difference a b)

(\\) :: Ord a => Set a -> Set a -> Set a
(\\) = difference

intersection :: Ord a => Set a -> Set a -> Set a
intersection (Set a) (Set b) = Set (Map.intersection a b)

filter :: (a -> Bool) -> Set a -> Set a
filter test (Set tree) = Set (Map.filterWithKey (\x _ -> test x) tree)

partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition test set = let yes = filter test set in seq yes (yes, filter (not . test) set)

map :: Ord b => (a -> b) -> Set a -> Set b
map f (Set tree) = Set (Map.mapKeys f tree)

foldr :: (a -> b -> b) -> b -> Set a -> b
foldr = Base.foldr

foldl :: (b -> a -> b) -> b -> Set a -> b
foldl = Base.foldl

foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl' = Base.foldl'

findMin :: Set a -> a
findMin (Set tree) = fst (leastOf tree)

findMax :: Set a -> a
findMax (Set tree) = fst (greatestOf tree)

lookupMin :: Set a -> Maybe a
lookupMin (Set tree) = fmap fst (Map.lookupMin tree)

lookupMax :: Set a -> Maybe a
lookupMax (Set tree) = fmap fst (Map.lookupMax tree)

deleteMin :: Set a -> Set a
deleteMin (Set tree) = Set (withoutLeast tree)

deleteMax :: Set a -> Set a
deleteMax (Set tree) = Set (withoutGreatest tree)

minView :: Set a -> Maybe (a, Set a)
minView set@(Set tree) = unlessEmpty (\_ -> (findMin set, deleteMin set)) tree

maxView :: Set a -> Maybe (a, Set a)
maxView set@(Set tree) = unlessEmpty (\_ -> (findMax set, deleteMax set)) tree

toList :: Set a -> [a]
toList (Set tree) = Map.keys tree

elems :: Set a -> [a]
elems = toList

toAscList :: Set a -> [a]
toAscList = toList

toDescList :: Set a -> [a]
toDescList set = reverse (toList set)

{-# BUILTIN SINCE 9.14 intersections, symmetricDifference #-}
