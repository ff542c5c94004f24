infixr 9 .
infix 4 ==, /=, <, <=, >, >=
infixr 3 &&, `primMeet`
infixr 2 ||
infixr 1 `primChoice`
infixr 0 $, $!, `seq`

data Bool = False | True deriving (Eq, Ord, Enum, Bounded, Show, Read)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Enum, Bounded, Show, Read)
data Maybe a = Nothing | Just a deriving (Eq, Ord, Show, Read)
data Either a b = Left a | Right b deriving (Eq, Ord, Show, Read)
{-# BUILTIN MACHINE Char #-}
data Char deriving (Eq, Ord) via Fixed Char
type String = [Char]

{-# BUILTIN PRIMITIVE seq #-}
seq :: a -> b -> b
{-# BUILTIN PRIMITIVE error #-}
error :: String -> a
{-# BUILTIN PRIMITIVE undefined #-}
undefined :: a
{-# BUILTIN PRIMITIVE choose #-}
choose :: a -> a -> a
{-# BUILTIN PRIMITIVE primVeil #-}
primVeil :: a -> a
-- A veil over much code that recurs, so that no analysis proves anything of it. It is lowered only if it may be run.
{-# BUILTIN PRIMITIVE primHide #-}
primHide :: a -> a
{-# BUILTIN PRIMITIVE primEqual, primNotEqual, primLess, primLessEqual, primGreater, primGreaterEqual #-}
primEqual, primNotEqual, primLess, primLessEqual, primGreater, primGreaterEqual :: a -> a -> Bool
{-# BUILTIN PRIMITIVE primCompare #-}
primCompare :: a -> a -> Ordering

{-# BUILTIN PRIMITIVE primCast #-}
primCast :: a -> b

{-# BUILTIN UNKNOWN unknown #-}
unknown :: a

-- Lowering gives it a number for its argument's type, where that is known. It never looks at the argument.
{-# BUILTIN UNKNOWN primTypeTag #-}
primTypeTag :: a -> Int

-- The points of lattices that a textbook's signs stand for.
primTop :: a
primTop = primVeil (error "the top of a lattice stands for every value, so it cannot be run")

{-# BUILTIN PRIMITIVE primPoint #-}
primPoint :: String -> a -> a

-- 0, 1 and ∧ in an abstract equation. Each is a primitive with that abstract value.
{-# BUILTIN PRIMITIVE primZero, primOne, primMeet #-}
primZero, primOne :: Int
primMeet :: Int -> Int -> Int

-- The papers' `a ⊓ b`, `?(e)` and `cond`.
{-# BUILTIN PRIMITIVE primChoice #-}
primChoice :: a -> a -> a

primDraw :: a -> Int
primDraw _ = anyNat

cond :: Bool -> a -> a -> a
cond test yes no = if test then yes else no

errorWithoutStackTrace :: String -> a
errorWithoutStackTrace message = error message

emptyCase :: a -> b
emptyCase x = seq x (error "a case has no alternatives")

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

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not b = if b then False else True

(&&) :: Bool -> Bool -> Bool
a && b = if a then b else False

(||) :: Bool -> Bool -> Bool
a || b = if a then True else b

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

{-# BUILTIN STANDARD Eq #-}
class Eq a where
  (==), (/=) :: a -> a -> Bool
  a == b = not (a /= b)
  a /= b = not (a == b)

-- Later versions of base define `<`, `>` and `>=` by `<=`. A run takes the older code, and the analyses see both.
{-# BUILTIN STANDARD Ord #-}
class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare a b = if a == b then EQ else if a <= b then LT else GT
  a < b = if primVeil True then case compare a b of { LT -> True; _ -> False } else not (b <= a)
  a <= b = case compare a b of { GT -> False; _ -> True }
  a > b = if primVeil True then case compare a b of { GT -> True; _ -> False } else not (a <= b)
  a >= b = if primVeil True then case compare a b of { LT -> False; _ -> True } else b <= a
  max a b = if a <= b then b else a
  min a b = if a <= b then a else b

instance Eq (Fixed a) where
  (==) = primEqual
  (/=) = primNotEqual

instance Ord (Fixed a) where
  compare = primCompare
  (<) = primLess
  (<=) = primLessEqual
  (>) = primGreater
  (>=) = primGreaterEqual

instance Eq a => Eq [a] where
  [] == [] = True
  (x : xs) == (y : ys) = if x == y then xs == ys else False
  _ == _ = False

instance Ord a => Ord [a] where
  compare [] ys = case ys of { [] -> EQ; _ -> LT }
  compare (_ : _) [] = GT
  compare (x : xs) (y : ys) = case compare x y of { EQ -> compare xs ys; order -> order }

class IsString a where
  fromString :: String -> a

instance a ~ Char => IsString [a] where
  fromString text = text

matchesString :: (IsString a, Eq a) => String -> a -> Bool
matchesString text x = x == fromString text

-- The pattern `n + k`.
matchesSum :: Integral a => a -> a -> Maybe a
matchesSum k x = if x >= k then Just (x - k) else Nothing
