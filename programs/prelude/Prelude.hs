module Prelude where

infixr 9 .
infixl 9 !!
infixr 8 ^
infixr 5 ++
infix 4 `elem`, `notElem`
infixr 3 &&
infixr 2 ||
infixr 0 $, $!

data Maybe a = Nothing | Just a deriving (Eq, Ord, Show)
data Either a b = Left a | Right b deriving (Eq, Ord, Show)
type ShowS = String -> String

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f y x = f x y

($) :: (a -> b) -> a -> b
f $ x = f x

($!) :: (a -> b) -> a -> b
f $! x = seq x (f x)

fix :: (a -> a) -> a
fix f = f (fix f)

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

errorWithoutStackTrace :: String -> a
errorWithoutStackTrace message = error message

-- Booleans and ordering

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not b = if b then False else True

(&&) :: Bool -> Bool -> Bool
a && b = if a then b else False

(||) :: Bool -> Bool -> Bool
a || b = if a then True else b

min :: Ord a => a -> a -> a
min a b = if a <= b then a else b

max :: Ord a => a -> a -> a
max a b = if a <= b then b else a

-- Pairs, Maybe and Either

fst :: (a, b) -> a
fst (a, _) = a

snd :: (a, b) -> b
snd (_, b) = b

curry :: ((a, b) -> c) -> a -> b -> c
curry f a b = f (a, b)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f ~(a, b) = f a b

maybe :: b -> (a -> b) -> Maybe a -> b
maybe none some m = case m of { Nothing -> none; Just a -> some a }

either :: (a -> c) -> (b -> c) -> Either a b -> c
either left right e = case e of { Left a -> left a; Right b -> right b }

-- Integers

subtract :: Num a => a -> a -> a
subtract a b = b - a

abs :: Num a => a -> a
abs n = if n < 0 then negate n else n

signum :: Num a => a -> a
signum n = if n < 0 then negate 1 else if n > 0 then 1 else 0

even :: Integral a => a -> Bool
even n = mod n 2 == 0

odd :: Integral a => a -> Bool
odd n = mod n 2 /= 0

divMod :: Integral a => a -> a -> (a, a)
divMod n d = let q = div n d in seq q (q, mod n d)

quotRem :: Integral a => a -> a -> (a, a)
quotRem n d = let q = quot n d in seq q (q, rem n d)

gcd :: Integral a => a -> a -> a
gcd a b = if b == 0 then abs a else gcd b (rem a b)

lcm :: Integral a => a -> a -> a
lcm a b = if b == 0 then 0 else abs (a * quot b (gcd a b))

(^) :: (Num a, Integral b) => a -> b -> a
x ^ n
  | n < 0 = error "Negative exponent"
  | n == 0 = 1
  | n == 1 = x
  | even n = (x * x) ^ quot n 2
  | otherwise = x * (x * x) ^ quot n 2

toInteger :: Integral a => a -> Integer
toInteger n = fromIntegral n

fromInteger :: Num a => Integer -> a
fromInteger n = fromIntegral n

-- Enumerations. As at Integer, enumFromThen yields x before it looks at y.

succ :: Enum a => a -> a
succ x = toEnum (fromEnum x + 1)

pred :: Enum a => a -> a
pred x = toEnum (fromEnum x - 1)

enumFrom :: Enum a => a -> [a]
enumFrom x = go (fromEnum x)
  where go i = seq i (if primInRange x i then toEnum i : go (i + 1) else [])

enumFromThen :: Enum a => a -> a -> [a]
enumFromThen x y = seq x (x : go (fromEnum y))
  where
    step = fromEnum y - fromEnum x
    go i = seq i (if primInRange x i then toEnum i : go (i + step) else [])

enumFromTo :: Enum a => a -> a -> [a]
enumFromTo x z = go (fromEnum x)
  where
    end = fromEnum z
    go i = if i > end then [] else toEnum i : go (i + 1)

enumFromThenTo :: Enum a => a -> a -> a -> [a]
enumFromThenTo x y z = go (fromEnum x)
  where
    step = fromEnum y - fromEnum x
    end = fromEnum z
    go i = if (if step < 0 then i < end else i > end) then [] else toEnum i : go (i + step)

-- Lists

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

null :: [a] -> Bool
null xs = case xs of { [] -> True; _ -> False }

length :: [a] -> Int
length list = go 0 list
  where
    go n [] = n
    go n (_ : xs) = seq n (go (n + 1) xs)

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

concat :: [[a]] -> [a]
concat [] = []
concat (xs : rest) = xs ++ concat rest

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ [] = []
concatMap f (x : xs) = f x ++ concatMap f xs

-- Folds

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ end [] = end
foldr f end (x : xs) = f x (foldr f end xs)

foldl :: (b -> a -> b) -> b -> [a] -> b
foldl _ acc [] = acc
foldl f acc (x : xs) = foldl f (f acc x) xs

foldr1 :: (a -> a -> a) -> [a] -> a
foldr1 f (x : xs) = case xs of { [] -> x; _ -> f x (foldr1 f xs) }
foldr1 _ [] = error "Prelude.foldr1: empty list"

foldl1 :: (a -> a -> a) -> [a] -> a
foldl1 f (x : xs) = foldl f x xs
foldl1 _ [] = error "Prelude.foldl1: empty list"

and :: [Bool] -> Bool
and [] = True
and (b : bs) = if b then and bs else False

or :: [Bool] -> Bool
or [] = False
or (b : bs) = if b then True else or bs

all :: (a -> Bool) -> [a] -> Bool
all _ [] = True
all test (x : xs) = if test x then all test xs else False

any :: (a -> Bool) -> [a] -> Bool
any _ [] = False
any test (x : xs) = if test x then True else any test xs

sum :: Num a => [a] -> a
sum list = go 0 list
  where
    go acc [] = acc
    go acc (x : xs) = seq acc (go (acc + x) xs)

product :: Num a => [a] -> a
product list = go 1 list
  where
    go acc [] = acc
    go acc (x : xs) = seq acc (go (acc * x) xs)

maximum :: Ord a => [a] -> a
maximum [] = error "Prelude.maximum: empty list"
maximum (first : rest) = go first rest
  where
    go best [] = best
    go best (x : xs) = if best <= x then go x xs else go best xs

minimum :: Ord a => [a] -> a
minimum [] = error "Prelude.minimum: empty list"
minimum (first : rest) = go first rest
  where
    go best [] = best
    go best (x : xs) = if best <= x then go best xs else go x xs

-- Scans and infinite lists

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

-- Sublists. As in the Report, splitAt yields its pair before it looks at an argument.

take :: Int -> [a] -> [a]
take n list = if n <= 0 then [] else case list of { [] -> []; x : xs -> x : take (n - 1) xs }

drop :: Int -> [a] -> [a]
drop n list = if n <= 0 then list else case list of { [] -> []; _ : xs -> drop (n - 1) xs }

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list = (take n list, drop n list)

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

-- Searching

elem :: Eq a => a -> [a] -> Bool
elem _ [] = False
elem wanted (x : xs) = if wanted == x then True else elem wanted xs

notElem :: Eq a => a -> [a] -> Bool
notElem wanted list = not (elem wanted list)

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((k, v) : rest) = if wanted == k then Just v else lookup wanted rest

-- Zipping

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

-- Strings

lines :: String -> [String]
lines [] = []
lines text = let (line, rest) = break (== '\n') text in line : lines (drop 1 rest)

unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

words :: String -> [String]
words [] = []
words (c : cs) = if blank c then words cs else let (more, rest) = break blank cs in (c : more) : words rest
  where
    blank x
      | n < 128 = n == 32 || n >= 9 && n <= 13
      | otherwise = n >= 8192 && n <= 8202 || elem n [160, 5760, 8239, 8287, 12288]
      where n = fromEnum x

unwords :: [String] -> String
unwords [] = []
unwords (word : rest) = word ++ (if null rest then [] else ' ' : unwords rest)

shows :: Show a => a -> ShowS
shows x rest = show x ++ rest

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen wrap inner rest = if wrap then '(' : inner (')' : rest) else inner rest
