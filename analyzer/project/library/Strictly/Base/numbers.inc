-- The integers and ratios, and the classes of numbers.

infixr 8 ^, ^^
infixl 7 *, /, %, `div`, `mod`, `quot`, `rem`
infixl 6 +, -

-- Its instances serve every type of integers, since the primitives work at the type inside.
newtype Fixed a = Fixed a
-- What a type variable's instances are taken to be.
newtype Assumed a = Assumed a
  deriving (Eq, Ord, Num, Real, Integral) via Fixed a
  deriving (Fractional, Floating, RealFrac, RealFloat) via Floated a

{-# BUILTIN MACHINE Integer #-}
data Integer deriving (Eq, Ord, Show, Read, Num, Real, Integral) via Fixed Integer
{-# BUILTIN MACHINE Int #-}
data Int deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded) via Fixed Int
{-# BUILTIN MACHINE Word #-}
data Word deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Word
type Base = Integer

{-# BUILTIN SEALED Ratio #-}
data Ratio a = Ratio' !a !a deriving Eq
type Rational = Ratio Integer

{-# BUILTIN PRIMITIVE primAdd, primSubtract, primMultiply, primDiv, primMod, primQuot, primRem #-}
primAdd, primSubtract, primMultiply, primDiv, primMod, primQuot, primRem :: a -> a -> a
{-# BUILTIN PRIMITIVE primNegate #-}
primNegate :: a -> a
{-# BUILTIN PRIMITIVE primConvert #-}
primConvert :: a -> b
{-# BUILTIN PRIMITIVE primLeast, primGreatest, primBits #-}
primLeast, primGreatest, primBits :: a
{-# BUILTIN PRIMITIVE random #-}
random :: Int -> Int -> Int
{-# BUILTIN PRIMITIVE anyNat #-}
anyNat :: Int

{-# BUILTIN STANDARD Num #-}
class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  a - b = a + negate b
  negate a = 0 - a

{-# BUILTIN STANDARD Real #-}
class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

{-# BUILTIN STANDARD Integral #-}
class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)
  divMod n d = if signum r == negate (signum d) then (q - 1, r + d) else both
    where both@(q, r) = quotRem n d

{-# BUILTIN STANDARD Fractional #-}
class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  a / b = a * recip b
  recip a = 1 / a

{-# BUILTIN STANDARD RealFrac #-}
class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case signum (abs part - 0.5) of
      -1 -> whole
      0 -> if even whole then whole else further
      1 -> further
    where
      (whole, part) = properFraction x
      further = if part < 0 then whole - 1 else whole + 1
  ceiling x = let (whole, part) = properFraction x in if part > 0 then whole + 1 else whole
  floor x = let (whole, part) = properFraction x in if part < 0 then whole - 1 else whole

instance Num (Fixed a) where
  (+) = primAdd
  (-) = primSubtract
  (*) = primMultiply
  negate = primNegate
  abs n = if n < 0 then negate n else n
  signum n = if n < 0 then negate 1 else if n > 0 then 1 else 0
  fromInteger = primConvert

instance Real (Fixed a) where
  toRational n = Ratio' (primConvert n) 1

instance Integral (Fixed a) where
  quot = primQuot
  rem = primRem
  div = primDiv
  mod = primMod
  quotRem n d = let r = primRem n d in seq r (primQuot n d, r)
  divMod n d = let r = primMod n d in seq r (primDiv n d, r)
  toInteger = primConvert

subtract :: Num a => a -> a -> a
subtract a b = b - a

even :: Integral a => a -> Bool
even n = rem n 2 == 0

odd :: Integral a => a -> Bool
odd n = not (even n)

gcd :: Integral a => a -> a -> a
gcd first second = go (abs first) (abs second)
  where go a b = if b == 0 then a else go b (rem a b)

lcm :: Integral a => a -> a -> a
lcm a b = if b == 0 then 0 else if a == 0 then 0 else abs (quot a (gcd a b) * b)

-- The products are grouped as in GHC, which decides how floating numbers round.
(^) :: (Num a, Integral b) => a -> b -> a
base ^ power = if power < 0 then error "Negative exponent" else if power == 0 then 1 else start base power
  where
    start x n = if even n then start (x * x) (quot n 2) else if n == 1 then x else go (x * x) (quot n 2) x
    go x n acc = if even n then go (x * x) (quot n 2) acc else if n == 1 then x * acc else go (x * x) (quot n 2) (x * acc)

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInteger (toInteger n)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

(%) :: Integral a => a -> a -> Ratio a
n % d = reduced (n * signum d) (abs d)

reduced :: Integral a => a -> a -> Ratio a
reduced n d = if d == 0 then error "Ratio has zero denominator" else let g = gcd n d in Ratio' (quot n g) (quot d g)

numerator :: Ratio a -> a
numerator (Ratio' n _) = n

denominator :: Ratio a -> a
denominator (Ratio' _ d) = d

instance Integral a => Ord (Ratio a) where
  Ratio' a b <= Ratio' c d = a * d <= c * b
  Ratio' a b < Ratio' c d = a * d < c * b

instance Integral a => Num (Ratio a) where
  Ratio' a b + Ratio' c d = reduced (a * d + c * b) (b * d)
  Ratio' a b - Ratio' c d = reduced (a * d - c * b) (b * d)
  Ratio' a b * Ratio' c d = reduced (a * c) (b * d)
  negate (Ratio' a b) = Ratio' (negate a) b
  abs (Ratio' a b) = Ratio' (abs a) b
  signum (Ratio' a _) = Ratio' (signum a) 1
  fromInteger n = Ratio' (fromInteger n) 1

instance Integral a => Real (Ratio a) where
  toRational (Ratio' a b) = Ratio' (toInteger a) (toInteger b)

instance Integral a => Fractional (Ratio a) where
  Ratio' a b / Ratio' c d = (a * d) % (b * c)
  recip (Ratio' a b)
    | a == 0 = error "Ratio has zero denominator"
    | a < 0 = Ratio' (negate b) (negate a)
    | otherwise = Ratio' b a
  fromRational (Ratio' a b) = fromInteger a % fromInteger b

instance Integral a => RealFrac (Ratio a) where
  properFraction (Ratio' a b) = let (q, r) = quotRem a b in (fromIntegral q, Ratio' r b)
