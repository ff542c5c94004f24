-- `Float` and `Double`.

infixr 8 **

newtype Floated a = Floated a deriving (Eq, Ord) via Fixed a

{-# BUILTIN MACHINE Double #-}
data Double deriving (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat) via Floated Double
{-# BUILTIN MACHINE Float #-}
data Float deriving (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat) via Floated Float

{-# BUILTIN PRIMITIVE primDivide, primPower #-}
primDivide, primPower :: a -> a -> a
{-# BUILTIN PRIMITIVE primExp, primLog, primSqrt, primSin, primCos, primTan, primAsin, primAcos, primAtan #-}
primExp, primLog, primSqrt, primSin, primCos, primTan, primAsin, primAcos, primAtan :: a -> a
{-# BUILTIN PRIMITIVE primSinh, primCosh, primTanh, primAsinh, primAcosh, primAtanh, primLog1p, primExpm1 #-}
primSinh, primCosh, primTanh, primAsinh, primAcosh, primAtanh, primLog1p, primExpm1 :: a -> a
{-# BUILTIN PRIMITIVE primMantissa #-}
primMantissa :: a -> Integer
{-# BUILTIN PRIMITIVE primExponent #-}
primExponent :: a -> Int
{-# BUILTIN PRIMITIVE primRatio #-}
primRatio :: Integer -> Integer -> a
{-# BUILTIN PRIMITIVE primEncode #-}
primEncode :: Integer -> Int -> a

{-# BUILTIN STANDARD Floating #-}
class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  (**), logBase :: a -> a -> a
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  sqrt x = x ** 0.5
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))

{-# BUILTIN STANDARD RealFloat #-}
class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x = let (m, e) = decodeFloat x in if m == 0 then 0 else e + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat k x
    | k == 0 || x == 0 || isNaN x || isInfinite x = x
    | otherwise = let (m, e) = decodeFloat x in encodeFloat m (e + max (-5000) (min 5000 k))
  atan2 y x
    | x > 0 = atan (y / x)
    | x == 0 && y > 0 = pi / 2
    | x < 0 && y > 0 = pi + atan (y / x)
    | x <= 0 && y < 0 || isNegativeZero y && (x < 0 || isNegativeZero x) = negate (atan2 (negate y) x)
    | y == 0 && (x < 0 || isNegativeZero x) = pi
    | x == 0 && y == 0 = y
    | otherwise = x + y

instance Num (Floated a) where
  (+) = primAdd
  (-) = primSubtract
  (*) = primMultiply
  negate = primNegate
  abs x = if x <= 0 then 0 - x else x
  signum x = if x > 0 then 1 else if x < 0 then negate 1 else x
  fromInteger = primConvert

instance Real (Floated a) where
  toRational x = let { m = primMantissa x; e = primExponent x } in if e >= 0 then Ratio' (m * 2 ^ e) 1 else m % 2 ^ negate e

instance Fractional (Floated a) where
  (/) = primDivide
  fromRational (Ratio' n d) = primRatio n d

instance RealFrac (Floated a) where
  properFraction x = let whole = primConvert x in seq whole (fromInteger whole, if x - x == 0 then x - fromInteger whole + 0 else 0)

instance Floating (Floated a) where
  pi = primConvert (3.141592653589793 :: Double)
  exp = primExp
  log = primLog
  sqrt = primSqrt
  sin = primSin
  cos = primCos
  tan = primTan
  asin = primAsin
  acos = primAcos
  atan = primAtan
  sinh = primSinh
  cosh = primCosh
  tanh = primTanh
  asinh = primAsinh
  acosh = primAcosh
  atanh = primAtanh
  log1p = primLog1p
  expm1 = primExpm1
  log1pexp x = if x <= 18 then log1p (exp x) else x + exp (negate x)
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))
  (**) = primPower

instance RealFloat (Floated a) where
  floatRadix _ = 2
  floatDigits _ = if (primBits :: Floated a) == 32 then 24 else 53
  floatRange _ = if (primBits :: Floated a) == 32 then (-125, 128) else (-1021, 1024)
  decodeFloat x = seq x (primMantissa x, primExponent x)
  encodeFloat = primEncode
  isNaN x = x /= x
  isInfinite x = x == 1 / 0 || x == negate 1 / 0
  isDenormalized x = x /= 0 && exponent x < fst (floatRange x)
  isNegativeZero x = x == 0 && 1 / x < 0
  isIEEE _ = True

instance Show (Floated a) where
  showsPrec d x rest
    | x < 0 || isNegativeZero x = openIf (d > 6) ('-' : showFloat (negate x) (if d > 6 then ')' : rest else rest))
    | otherwise = showFloat x rest

showFloat :: RealFloat a => a -> ShowS
showFloat x = showDigitsWith (\digits e -> primHide (generic digits e)) x

generic :: [Int] -> Int -> String
generic digits e = if e >= 0 && e <= 7 then fixedPoint digits e else scientific digits e

-- A number in the form that `write` gives its decimal digits and its exponent.
showDigitsWith :: RealFloat a => ([Int] -> Int -> String) -> a -> ShowS
showDigitsWith write x rest
  | isNaN x = "NaN" ++ rest
  | isInfinite x = (if x < 0 then "-Infinity" else "Infinity") ++ rest
  | x < 0 || isNegativeZero x = '-' : showDigitsWith write (negate x) rest
  | otherwise = case primHide (decimalDigits x) of (digits, e) -> write digits e ++ rest

-- Hidden code is not checked, so this spares the analyses the reading of `floatToDigits`.
decimalDigits :: RealFloat a => a -> ([Int], Int)
decimalDigits x = floatToDigits 10 x

orZero :: [Int] -> String
orZero digits = if listNull digits then "0" else map intToDigit digits

fixedPoint :: [Int] -> Int -> String
fixedPoint digits e = orZero (take e (digits ++ repeat 0)) ++ '.' : orZero (replicate (negate e) 0 ++ drop e digits)

scientific :: [Int] -> Int -> String
scientific digits e = orZero (take 1 digits) ++ '.' : orZero (drop 1 digits) ++ 'e' : show (if digits == [0] then 0 else e - 1)

-- The fewest digits that no other number of the type is as near to, after Burger and Dybvig. The number is
-- `value / scale`, and its neighbours' midpoints lie `above` and `below` it.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x = if x == 0 then ([0], 0) else place 0 (4 * m * up) (4 * down) (2 * up) (if isEdge then up else 2 * up)
  where
    (full, own) = decodeFloat x
    least = fst (floatRange x) - floatDigits x
    (m, e) = if own < least then (quot full (2 ^ (least - own)), least) else (full, own)
    (up, down) = if e >= 0 then (2 ^ e, 1) else (1, 2 ^ negate e)
    isEdge = e > least && m == 2 ^ (floatDigits x - 1)
    place k value scale above below
      | value + above > scale = place (k + 1) value (scale * base) above below
      | (value + above) * base <= scale = place (k - 1) (value * base) scale (above * base) (below * base)
      | otherwise = (digits value scale above below, k)
    digits value scale above below = case (r < below', r + above' > scale) of
        (False, False) -> digit : digits r scale above' below'
        (isLow, isHigh) -> [if isLow && (not isHigh || 2 * r < scale) then digit else digit + 1]
      where
        (q, r) = quotRem (value * base) scale
        (digit, above', below') = (fromInteger q, above * base, below * base)
