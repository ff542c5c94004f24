-- `Enum`, `Bounded` and characters.

{-# BUILTIN PRIMITIVE primToEnum #-}
primToEnum :: Int -> a
{-# BUILTIN PRIMITIVE primCategory #-}
primCategory :: Char -> Int
{-# BUILTIN PRIMITIVE primUpper, primLower #-}
primUpper, primLower :: Char -> Char

-- Unknown. A program's own Prelude may mention it.
{-# BUILTIN UNKNOWN primInRange #-}
primInRange :: Enum a => a -> Int -> Bool

{-# BUILTIN STANDARD Bounded #-}
class Bounded a where
  minBound, maxBound :: a

{-# BUILTIN STANDARD Enum #-}
class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x z = map toEnum (enumFromTo (fromEnum x) (fromEnum z))
  enumFromThenTo x y z = map toEnum (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum z))

instance Bounded (Fixed a) where
  minBound = primLeast
  maxBound = primGreatest

instance Enum (Fixed a) where
  succ n = if n == maxBound then error "Prelude.Enum.succ: bad argument" else n + 1
  pred n = if n == minBound then error "Prelude.Enum.pred: bad argument" else n - 1
  toEnum = converted
  fromEnum = converted
  enumFrom n = seq n (n : if n == maxBound then [] else enumFrom (n + 1))
  enumFromThen m n = inSteps m n (if n >= m then maxBound else minBound)
  enumFromTo = upTo
  enumFromThenTo = inSteps

instance Enum Int where
  succ n = if n == maxBound then error "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound" else n + 1
  pred n = if n == minBound then error "Prelude.Enum.pred{Int}: tried to take `pred' of minBound" else n - 1
  toEnum = primConvert
  fromEnum = primConvert
  enumFrom n = seq n (n : if n == maxBound then [] else enumFrom (n + 1))
  enumFromThen m n = inSteps m n (if n >= m then maxBound else minBound)
  enumFromTo = upTo
  enumFromThenTo = inSteps

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = primConvert
  fromEnum = primConvert
  enumFrom n = onwards n 1
  enumFromThen m n = onwards m (n - m)
  enumFromTo = upTo
  enumFromThenTo = inSteps

-- The laziest of the integers' instances, and one that may fail wherever any of them does.
instance Enum (Assumed a) where
  succ n = primToEnum (primConvert (n + 1))
  pred n = primToEnum (primConvert (n - 1))
  toEnum = primToEnum
  fromEnum = primConvert
  enumFrom n = seq n (n : if primVeil True then enumFrom (n + 1) else [])
  enumFromThen m n = seq m (m : if primVeil True then enumFromThen n (n + n - m) else [])
  enumFromTo = upTo
  enumFromThenTo = inSteps

converted :: (Integral a, Integral b) => a -> b
converted n = let m = fromIntegral n in if toInteger m == toInteger n then m else error "Enum: out of bounds"

-- It never steps past the end, where a number could wrap.
upTo :: (Ord a, Num a) => a -> a -> [a]
upTo from to = if from > to then [] else go from
  where go n = seq n (n : if n == to then [] else go (n + 1))

inSteps :: Integral a => a -> a -> a -> [a]
inSteps first second to = go (toInteger first)
  where
    step = toInteger second - toInteger first
    go n = if (if step < 0 then n < toInteger to else n > toInteger to) then [] else fromInteger n : go (n + step)

onwards :: Num a => a -> a -> [a]
onwards n step = seq n (n : onwards (n + step) step)

instance Enum (Floated a) where
  succ x = x + 1
  pred x = x - 1
  toEnum = primConvert
  fromEnum = primConvert
  enumFrom = fractionsFrom
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = Ratio' (fromIntegral n) 1
  fromEnum x = fromInteger (truncate x)
  enumFrom = fractionsFrom
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo

fractionsFrom :: Fractional a => a -> [a]
fractionsFrom start = go 0
  where go k = let x = start + k in seq x (x : go (k + 1))

-- Older versions yield the first before they look at the second.
fractionsFromThen :: Fractional a => a -> a -> [a]
fractionsFromThen first second = seq first (first + 0 : go 1)
  where go k = let x = first + k * (second - first) in seq x (x : go (k + 1))

fractionsFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionsFromTo from to = takeWhile (<= to + 1 / 2) (fractionsFrom from)

fractionsFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionsFromThenTo first second to = takeWhile (\x -> if second >= first then x <= end else x >= end) (fractionsFromThen first second)
  where end = to + (second - first) / 2

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  toEnum = primToEnum
  fromEnum = primConvert
  enumFrom c = enumFromTo c maxBound
  enumFromThen c d = enumFromThenTo c d (if d >= c then maxBound else minBound)

ord :: Char -> Int
ord = primConvert

chr :: Int -> Char
chr = primToEnum

isSpace :: Char -> Bool
isSpace c = c == ' ' || c >= '\t' && c <= '\r' || c > '\DEL' && primCategory c == 22

isDigit :: Char -> Bool
isDigit c = c >= '0' && c <= '9'

isOctDigit :: Char -> Bool
isOctDigit c = c >= '0' && c <= '7'

isHexDigit :: Char -> Bool
isHexDigit c = isDigit c || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F'

isAlpha :: Char -> Bool
isAlpha c = primCategory c <= 4

isAlphaNum :: Char -> Bool
isAlphaNum c = let n = primCategory c in n <= 4 || n >= 8 && n <= 10

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - 48
  | isHexDigit c = ord (primLower c) - 87
  | otherwise = error ("Char.digitToInt: not a digit " ++ show c)

intToDigit :: Int -> Char
intToDigit n
  | n < 0 || n > 15 = error ("Char.intToDigit: not a digit " ++ show n)
  | otherwise = chr (n + if n < 10 then 48 else 87)
