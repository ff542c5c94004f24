module Numeric (
  showSigned, showIntAtBase, showInt, showBin, showHex, showOct, showEFloat, showFFloat, showGFloat, showFFloatAlt,
  showGFloatAlt, showFloat, showHFloat, floatToDigits, readSigned, readInt, readBin, readDec, readOct, readHex,
  readFloat, lexDigits, fromRat, Floating(..)) where

import Strictly.Base

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned positive d x rest = if x < 0 then showParen (d > 6) (showChar '-' . positive (negate x)) rest else positive x rest

showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit n rest
  | base <= 1 = error "Numeric.showIntAtBase: applied to unsupported base"
  | n < 0 = error "Numeric.showIntAtBase: applied to negative number"
  | otherwise = case quotRem n base of
      (q, r) -> let c = digit (fromIntegral r) in seq c (if q == 0 then c : rest else showIntAtBase base digit q (c : rest))

showInt :: Integral a => a -> ShowS
showInt n rest = showIntAtBase 10 intToDigit n rest

showHex :: Integral a => a -> ShowS
showHex n rest = showIntAtBase 16 intToDigit n rest

showOct :: Integral a => a -> ShowS
showOct n rest = showIntAtBase 8 intToDigit n rest

-- The first `count` digits as a number. Like GHC, it rounds the shortest digits, and a tie to the even.
rounded :: Int -> [Int] -> Integer
rounded count digits = round (fromInteger (valueOf 10 (map intToDigit digits)) * 10 ^^ (count - length digits) :: Rational)

withPoint :: Int -> Integer -> String
withPoint places n = whole ++ (if places > 0 then '.' : part else "")
  where
    text = replicate (places + 1 - length (show n)) '0' ++ show n
    (whole, part) = splitAt (length text - places) text

showFFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat places x = showDigitsWith (maybe fixedPoint (\count -> fixed (max 0 count)) places) x
  where fixed count digits e = withPoint count (rounded (e + count) digits)

showEFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places x = showDigitsWith (maybe scientific (\count -> short (max 0 count)) places) x
  where
    short count digits e
      | digits == [0] = withPoint count 0 ++ "e0"
      | n < 10 ^ (count + 1) = withPoint count n ++ 'e' : show (e - 1)
      | otherwise = withPoint count (quot n 10) ++ 'e' : show e
      where n = rounded (count + 1) digits

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isPart value text = primVeil [(listFoldl (\n c -> n * base + fromIntegral (value c)) 0 digits, rest) | (digits@(_ : _), rest) <- [span isPart text]]

readDec :: (Eq a, Num a) => ReadS a
readDec text = readInt 10 isDigit digitToInt text

readOct :: (Eq a, Num a) => ReadS a
readOct text = readInt 8 isOctDigit digitToInt text

readHex :: (Eq a, Num a) => ReadS a
readHex text = readInt 16 isHexDigit digitToInt text

readFloat :: RealFrac a => ReadS a
readFloat text = primVeil [(fromRational x, rest) | (x, rest) <- readDecimal (dropWhile isSpace text)]

readSigned :: Real a => ReadS a -> ReadS a
readSigned positive text = readSignedToken (\token -> [x | (x, "") <- positive token]) text

{-# BUILTIN SINCE 9.2 readBin, showBin #-}
