-- Versions differ in whether a non-empty list is matched lazily. These follow the lazier.
module Data.List.NonEmpty (
  NonEmpty(..), map, intersperse, scanl, scanr, scanl1, scanr1, transpose, sortBy, sortWith, length, head, tail, last,
  init, singleton, (<|), cons, uncons, unfoldr, sort, sortOn, reverse, inits, tails, iterate, repeat, cycle, unfold,
  insert, some1, take, drop, splitAt, takeWhile, dropWhile, span, break, filter, partition, group, groupBy, groupWith,
  groupAllWith, group1, groupBy1, groupWith1, groupAllWith1, isPrefixOf, nub, nubBy, (!!), zip, zipWith, unzip,
  fromList, toList, nonEmpty, xor, append, appendList, prependList, inits1, tails1, permutations, permutations1,
  compareLength) where

import qualified Data.List as List
import Strictly.Base (Bool, Eq (..), Foldable (foldr), Functor (..), Int, Maybe (..), NonEmpty (..), Num (..), Ord (..), Ordering, error, fst, snd, (++))
import qualified Strictly.Base as Base

infixr 5 <|
infixl 9 !!

toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

fromList :: [a] -> NonEmpty a
fromList list = case list of { [] -> error "NonEmpty.fromList: empty list"; x : xs -> x :| xs }

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty list = case list of { [] -> Nothing; x : xs -> Just (x :| xs) }

singleton :: a -> NonEmpty a
singleton x = x :| []

head :: NonEmpty a -> a
head (x :| _) = x

tail :: NonEmpty a -> [a]
tail (_ :| xs) = xs

last :: NonEmpty a -> a
last list = List.last (toList list)

init :: NonEmpty a -> [a]
init list = List.init (toList list)

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + List.length xs

(<|) :: a -> NonEmpty a -> NonEmpty a
x <| list = x :| toList list

cons :: a -> NonEmpty a -> NonEmpty a
cons = (<|)

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

reverse :: NonEmpty a -> NonEmpty a
reverse list = fromList (List.reverse (toList list))

sort :: Ord a => NonEmpty a -> NonEmpty a
sort list = fromList (List.sort (toList list))

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order list = fromList (List.sortBy order (toList list))

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith key list = sortBy (\a b -> compare (key a) (key b)) list

nub :: Eq a => NonEmpty a -> NonEmpty a
nub (x :| xs) = x :| List.nub (List.filter (\y -> Base.not (x == y)) xs)

take :: Int -> NonEmpty a -> [a]
take n list = List.take n (toList list)

drop :: Int -> NonEmpty a -> [a]
drop n list = List.drop n (toList list)

takeWhile :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test list = List.takeWhile test (toList list)

dropWhile :: (a -> Bool) -> NonEmpty a -> [a]
dropWhile test list = List.dropWhile test (toList list)

filter :: (a -> Bool) -> NonEmpty a -> [a]
filter test list = List.filter test (toList list)

partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
partition test list = List.partition test (toList list)

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group list = groupBy (==) list

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same list = List.map fromList (List.groupBy same (Base.toList list))

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key list = groupBy (\a b -> key a == key b) list

(!!) :: NonEmpty a -> Int -> a
list !! n = toList list List.!! n

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| List.zipWith f xs ys

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

{-# BUILTIN SINCE 9.2 append, appendList, prependList #-}
{-# BUILTIN SINCE 9.6 inits1, tails1 #-}
{-# BUILTIN SINCE 9.10 permutations, permutations1, sortOn #-}
{-# BUILTIN SINCE 9.12 compareLength #-}
