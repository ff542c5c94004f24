module Data.List (
  (++), head, last, tail, init, uncons, unsnoc, singleton, null, length, map, reverse, intersperse, intercalate,
  transpose, subsequences, permutations, foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, and, or,
  any, all, sum, product, maximum, minimum, scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR, iterate,
  iterate', repeat, replicate, cycle, unfoldr, take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break,
  stripPrefix, group, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf, elem, notElem, lookup, find,
  filter, partition, (!!), (!?), elemIndex, elemIndices, findIndex, findIndices, zip, zip3, zip4, zip5, zip6, zip7,
  zipWith, zipWith3, zipWith4, zipWith5, zipWith6, zipWith7, unzip, unzip3, unzip4, unzip5, unzip6, unzip7, lines,
  words, unlines, unwords, nub, delete, (\\), union, intersect, sort, sortOn, insert, nubBy, deleteBy, deleteFirstsBy,
  unionBy, intersectBy, groupBy, sortBy, insertBy, maximumBy, minimumBy, genericLength, genericTake, genericDrop,
  genericSplitAt, genericIndex, genericReplicate, List, inits1, tails1, compareLength) where

import Data.Foldable (find, maximumBy, minimumBy)
import Data.Traversable (mapAccumL, mapAccumR)
import Strictly.Base

infixl 9 !?
infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons list = case list of { [] -> Nothing; x : xs -> Just (x, xs) }

unsnoc :: [a] -> Maybe ([a], a)
unsnoc list = case list of { [] -> Nothing; _ -> Just (init list, last list) }

singleton :: a -> [a]
singleton x = [x]

(!?) :: [a] -> Int -> Maybe a
list !? n = if n < 0 then Nothing else case drop n list of { [] -> Nothing; x : _ -> Just x }

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse between (first : rest) = first : listConcatMap (\x -> [between, x]) rest

intercalate :: [a] -> [[a]] -> [a]
intercalate between lists = listConcat (intersperse between lists)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

subsequences :: [a] -> [[a]]
subsequences list = [] : go list
  where
    go [] = []
    go (x : xs) = [x] : listConcatMap (\ys -> [ys, x : ys]) (go xs)

-- In GHC's order: each element in turn goes into every place of each arrangement of those before it.
permutations :: [a] -> [[a]]
permutations list = list : go list []
  where
    go [] _ = []
    go (x : rest) before = listConcatMap (places x rest) (permutations before) ++ go rest (x : before)
    places _ _ [] = []
    places x rest (y : ys) = (x : y : ys ++ rest) : map (y :) (places x rest ys)

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' f list = case list of { [] -> error "Prelude.foldl1': empty list"; x : xs -> listFoldl' f x xs }

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f acc list = seq acc (acc : case list of { [] -> []; x : xs -> scanl' f (f acc x) xs })

iterate' :: (a -> a) -> a -> [a]
iterate' step x = let next = step x in seq next (x : iterate' step next)

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of { Nothing -> []; Just (x, next) -> x : unfoldr step next }

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd test list = listFoldr (\x rest -> if test x && listNull rest then [] else x : rest) [] list

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] list = Just list
stripPrefix (x : xs) list = case list of { y : ys | x == y -> stripPrefix xs ys; _ -> Nothing }

group :: Eq a => [a] -> [[a]]
group list = groupBy (==) list

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = let (run, rest) = span (same x) xs in (x : run) : groupBy same rest

inits :: [a] -> [[a]]
inits list = [] : case list of { [] -> []; x : xs -> map (x :) (inits xs) }

tails :: [a] -> [[a]]
tails list = list : case list of { [] -> []; _ : xs -> tails xs }

isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf (x : xs) list = case list of { [] -> False; y : ys -> x == y && isPrefixOf xs ys }

isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf end list = maybe False (\extra -> end == past extra list) (beyond end list)
  where
    beyond [] ys = Just ys
    beyond (_ : xs) ys = case ys of { [] -> Nothing; _ : more -> beyond xs more }
    past [] ys = ys
    past (_ : xs) ys = case ys of { [] -> []; _ : more -> past xs more }

isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf part list = isPrefixOf part list || case list of { [] -> False; _ : rest -> isInfixOf part rest }

isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf part@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else part) ys

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition test (x : xs) = let (yes, no) = partition test xs in if test x then (x : yes, no) else (yes, x : no)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x list = findIndex (x ==) list

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x list = findIndices (x ==) list

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test list = case findIndices test list of { [] -> Nothing; place : _ -> Just place }

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test list = go 0 list
  where
    go _ [] = []
    go n (x : xs) = seq n (if test x then n : go (n + 1) xs else go (n + 1) xs)

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 = zipWith4 (,,,)

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 = zipWith5 (,,,,)

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 = zipWith6 (,,,,,)

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 = zipWith7 (,,,,,,)

zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith4 k as bs cs ds = zipWith id (zipWith3 k as bs cs) ds

zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith5 k as bs cs ds es = zipWith id (zipWith4 k as bs cs ds) es

zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith6 k as bs cs ds es fs = zipWith id (zipWith5 k as bs cs ds es) fs

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> h) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
zipWith7 k as bs cs ds es fs gs = zipWith id (zipWith6 k as bs cs ds es fs) gs

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 [] = ([], [], [], [])
unzip4 ((a, b, c, d) : rest) = let (as, bs, cs, ds) = unzip4 rest in (a : as, b : bs, c : cs, d : ds)

nub :: Eq a => [a] -> [a]
nub list = nubBy (==) list

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = go [] list
  where
    go _ [] = []
    go seen (x : xs) = if listAny (\old -> same old x) seen then go seen xs else x : go (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete x list = deleteBy (==) x list

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ ys = deleteFirstsBy (==) xs ys

deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy _ xs [] = xs
deleteFirstsBy same xs (y : ys) = deleteFirstsBy same (deleteBy same y xs) ys

union :: Eq a => [a] -> [a] -> [a]
union xs ys = unionBy (==) xs ys

unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs

intersect :: Eq a => [a] -> [a] -> [a]
intersect xs ys = intersectBy (==) xs ys

intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy same xs ys = if listNull xs || listNull ys then [] else filter (\x -> listAny (same x) ys) xs

sort :: Ord a => [a] -> [a]
sort list = sortBy compare list

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key list = case list of
  [_] -> list
  _ -> map snd (sortBy (\a b -> compare (fst a) (fst b)) (map (\x -> let k = key x in seq k (k, x)) list))

-- Which pairs are compared, and when, differs between versions. All walk the whole list first.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order list = seq (listLength list) (primVeil (whole (map (: []) list)))
  where
    whole runs = case runs of { [] -> []; [only] -> only; _ -> whole (pairs runs) }
    pairs runs = case runs of { a : b : rest -> merge a b : pairs rest; _ -> runs }
    merge as@(a : as') bs@(b : bs') = case order a b of { GT -> b : merge as bs'; _ -> a : merge as' bs }
    merge as bs = as ++ bs

insert :: Ord a => a -> [a] -> [a]
insert x list = insertBy compare x list

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ x [] = [x]
insertBy order x list@(y : ys) = case order x y of { GT -> y : insertBy order x ys; _ -> x : list }

genericLength :: Num n => [a] -> n
genericLength list = case list of { [] -> 0; _ : xs -> 1 + genericLength xs }

genericTake :: Integral n => n -> [a] -> [a]
genericTake n list = if n <= 0 then [] else case list of { [] -> []; x : xs -> x : genericTake (n - 1) xs }

genericDrop :: Integral n => n -> [a] -> [a]
genericDrop n list = if n <= 0 then list else case list of { [] -> []; _ : xs -> genericDrop (n - 1) xs }

genericSplitAt :: Integral n => n -> [a] -> ([a], [a])
genericSplitAt n list = if n <= 0 then ([], list) else seq list (genericTake n list, genericDrop n list)

genericIndex :: Integral n => [a] -> n -> a
genericIndex [] _ = error "List.genericIndex: index too large."
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)
  | otherwise = error "List.genericIndex: negative argument."

genericReplicate :: Integral n => n -> a -> [a]
genericReplicate n x = genericTake n (repeat x)

{-# BUILTIN SINCE 9.8 !?, unsnoc #-}
{-# BUILTIN SINCE 9.10 List #-}
{-# BUILTIN SINCE 9.12 compareLength, inits1, tails1 #-}
