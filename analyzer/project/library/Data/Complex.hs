module Data.Complex (Complex(..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate) where

import Strictly.Base

infix 6 :+

data Complex a = !a :+ !a deriving (Eq, Show, Read, Functor, Foldable, Traversable)

realPart :: Complex a -> a
realPart (x :+ _) = x

imagPart :: Complex a -> a
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

mkPolar :: Floating a => a -> a -> Complex a
mkPolar r angle = (r * cos angle) :+ (r * sin angle)

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- Scaled, so that the squares do not overflow.
magnitude :: RealFloat a => Complex a -> a
magnitude (x :+ y) = scaleFloat k (sqrt (square x + square y))
  where
    k = max (exponent x) (exponent y)
    square v = let w = scaleFloat (negate k) v in w * w

phase :: RealFloat a => Complex a -> a
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate (a :+ b) = negate a :+ negate b
  abs z = magnitude z :+ 0
  signum z@(a :+ b) = if a == 0 && b == 0 then 0 else let r = magnitude z in (a / r) :+ (b / r)
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / (c :+ d) = ((a * c' + b * d') / size) :+ ((b * c' - a * d') / size)
    where
      k = negate (max (exponent c) (exponent d))
      (c', d') = (scaleFloat k c, scaleFloat k d)
      size = c * c' + d * d'
  fromRational r = fromRational r :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (a :+ b) = mkPolar (exp a) b
  log z = log (magnitude z) :+ phase z
  sqrt z@(a :+ b)
    | a == 0 && b == 0 = 0
    | a < 0 = smaller :+ signed larger
    | otherwise = larger :+ signed smaller
    where
      larger = sqrt ((magnitude z + abs a) / 2)
      smaller = abs b / (larger * 2)
      signed v = if b < 0 then negate v else v
  sin (a :+ b) = (sin a * cosh b) :+ (cos a * sinh b)
  cos (a :+ b) = (cos a * cosh b) :+ negate (sin a * sinh b)
  sinh (a :+ b) = (cos b * sinh a) :+ (sin b * cosh a)
  cosh (a :+ b) = (cos b * cosh a) :+ (sin b * sinh a)
  (**) = unknown
  asin = unknown
  acos = unknown
  atan = unknown
  asinh = unknown
  acosh = unknown
  atanh = unknown
