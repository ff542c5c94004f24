-- Lists. The functions named `list…` are the methods of `Foldable` at lists.

infixl 9 !!
infixr 5 ++

head :: [a] -> a
head (x : _) = x
head [] = error "Prelude.head: empty list"

tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = error "Prelude.tail: empty list"

last :: [a] -> a
last (x : xs) = case xs of { [] -> x; _ -> last xs }
last [] = error "Prelude.last: empty list"

init :: [a] -> [a]
init (x : xs) = case xs of { [] -> []; _ -> x : init xs }
init [] = error "Prelude.init: empty list"

(!!) :: [a] -> Int -> a
list !! index = if index < 0 then error "Prelude.!!: negative index" else go list index
  where
    go (x : xs) i = if i == 0 then x else go xs (i - 1)
    go [] _ = error "Prelude.!!: index too large"

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : xs ++ ys

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keep (x : xs) = if keep x then x : filter keep xs else filter keep xs

reverse :: [a] -> [a]
reverse list = go [] list
  where
    go done [] = done
    go done (x : xs) = go (x : done) xs

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f acc list = acc : go acc list
  where
    go _ [] = []
    go old (x : xs) = let new = f old x in new : go new xs

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr f end (x : xs) = let rest = scanr f end xs in f x (head rest) : rest

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 f (x : xs) = case xs of
  [] -> [x]
  _ -> let rest = scanr1 f xs in f x (head rest) : rest

iterate :: (a -> a) -> a -> [a]
iterate step x = x : iterate step (step x)

repeat :: a -> [a]
repeat x = let loop = x : loop in loop

replicate :: Int -> a -> [a]
replicate n x = if n > 0 then x : replicate (n - 1) x else []

cycle :: [a] -> [a]
cycle [] = error "Prelude.cycle: empty list"
cycle xs = let loop = xs ++ loop in loop

take :: Int -> [a] -> [a]
take n list = if n <= 0 then [] else case list of { [] -> []; x : xs -> x : take (n - 1) xs }

drop :: Int -> [a] -> [a]
drop n list = if n <= 0 then list else case list of { [] -> []; _ : xs -> drop (n - 1) xs }

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list = if n <= 0 then ([], list) else seq list (take n list, drop n list)

takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile test (x : xs) = if test x then x : takeWhile test xs else []

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile _ [] = []
dropWhile test (x : xs) = if test x then dropWhile test xs else x : xs

span :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span test (x : xs) = if test x then let (front, back) = span test xs in (x : front, back) else ([], x : xs)

break :: (a -> Bool) -> [a] -> ([a], [a])
break _ [] = ([], [])
break test (x : xs) = if test x then ([], x : xs) else let (front, back) = break test xs in (x : front, back)

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((k, v) : rest) = if wanted == k then Just v else lookup wanted rest

zip :: [a] -> [b] -> [(a, b)]
zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (x : xs) (y : ys) (z : zs) = (x, y, z) : zip3 xs ys zs
zip3 _ _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x : xs) (y : ys) (z : zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y) : rest) = let (xs, ys) = unzip rest in (x : xs, y : ys)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = let (xs, ys, zs) = unzip3 rest in (x : xs, y : ys, z : zs)

lines :: String -> [String]
lines [] = []
lines text = let (line, rest) = break (== '\n') text in line : lines (drop 1 rest)

unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

words :: String -> [String]
words [] = []
words (c : cs) = if isSpace c then words cs else let (more, rest) = break isSpace cs in (c : more) : words rest

unwords :: [String] -> String
unwords [] = []
unwords (word : rest) = word ++ (if listNull rest then [] else ' ' : unwords rest)

listNull :: [a] -> Bool
listNull xs = case xs of { [] -> True; _ -> False }

listLength :: [a] -> Int
listLength list = go 0 list
  where
    go n [] = n
    go n (_ : xs) = seq n (go (n + 1) xs)

listConcat :: [[a]] -> [a]
listConcat [] = []
listConcat (xs : rest) = xs ++ listConcat rest

listConcatMap :: (a -> [b]) -> [a] -> [b]
listConcatMap _ [] = []
listConcatMap f (x : xs) = f x ++ listConcatMap f xs

listFoldr :: (a -> b -> b) -> b -> [a] -> b
listFoldr _ end [] = end
listFoldr f end (x : xs) = f x (listFoldr f end xs)

listFoldl :: (b -> a -> b) -> b -> [a] -> b
listFoldl _ acc [] = acc
listFoldl f acc (x : xs) = listFoldl f (f acc x) xs

listFoldr1 :: (a -> a -> a) -> [a] -> a
listFoldr1 f (x : xs) = case xs of { [] -> x; _ -> f x (listFoldr1 f xs) }
listFoldr1 _ [] = error "Prelude.foldr1: empty list"

listFoldl1 :: (a -> a -> a) -> [a] -> a
listFoldl1 f (x : xs) = listFoldl f x xs
listFoldl1 _ [] = error "Prelude.foldl1: empty list"

listAnd :: [Bool] -> Bool
listAnd [] = True
listAnd (b : bs) = if b then listAnd bs else False

listOr :: [Bool] -> Bool
listOr [] = False
listOr (b : bs) = if b then True else listOr bs

listAll :: (a -> Bool) -> [a] -> Bool
listAll _ [] = True
listAll test (x : xs) = if test x then listAll test xs else False

listAny :: (a -> Bool) -> [a] -> Bool
listAny _ [] = False
listAny test (x : xs) = if test x then True else listAny test xs

listElem :: Eq a => a -> [a] -> Bool
listElem _ [] = False
listElem wanted (x : xs) = if wanted == x then True else listElem wanted xs

listFoldl' :: (b -> a -> b) -> b -> [a] -> b
listFoldl' _ acc [] = acc
listFoldl' f acc (x : xs) = seq acc (listFoldl' f (f acc x) xs)

listSum :: Num a => [a] -> a
listSum list = go 0 list
  where
    go acc [] = acc
    go acc (x : xs) = go (acc + x) xs

listProduct :: Num a => [a] -> a
listProduct list = go 1 list
  where
    go acc [] = acc
    go acc (x : xs) = go (acc * x) xs

listMaximum :: Ord a => [a] -> a
listMaximum [] = error "Prelude.maximum: empty list"
listMaximum (first : rest) = go first rest
  where
    go best [] = best
    go best (x : xs) = go (max best x) xs

listMinimum :: Ord a => [a] -> a
listMinimum [] = error "Prelude.minimum: empty list"
listMinimum (first : rest) = go first rest
  where
    go best [] = best
    go best (x : xs) = go (min best x) xs
