module Data.Bits (
  Bits(..), FiniteBits(..), bitDefault, testBitDefault, popCountDefault, toIntegralSized, oneBits, (.^.), (.>>.),
  (.<<.), (!>>.), (!<<.), And(And, getAnd), Ior(Ior, getIor), Xor(Xor, getXor), Iff(Iff, getIff)) where

import Strictly.Base
import Strictly.Sized

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `unsafeShiftL`, `unsafeShiftR`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

deriving via Fixed Int instance Bits Int
deriving via Fixed Int8 instance Bits Int8
deriving via Fixed Int16 instance Bits Int16
deriving via Fixed Int32 instance Bits Int32
deriving via Fixed Int64 instance Bits Int64
deriving via Fixed Word instance Bits Word
deriving via Fixed Word8 instance Bits Word8
deriving via Fixed Word16 instance Bits Word16
deriving via Fixed Word32 instance Bits Word32
deriving via Fixed Word64 instance Bits Word64
deriving via Fixed Int instance FiniteBits Int
deriving via Fixed Int8 instance FiniteBits Int8
deriving via Fixed Int16 instance FiniteBits Int16
deriving via Fixed Int32 instance FiniteBits Int32
deriving via Fixed Int64 instance FiniteBits Int64
deriving via Fixed Word instance FiniteBits Word
deriving via Fixed Word8 instance FiniteBits Word8
deriving via Fixed Word16 instance FiniteBits Word16
deriving via Fixed Word32 instance FiniteBits Word32
deriving via Fixed Word64 instance FiniteBits Word64

{-# BUILTIN PRIMITIVE primAnd, primOr, primXor #-}
primAnd, primOr, primXor :: a -> a -> a
{-# BUILTIN PRIMITIVE primShift #-}
primShift :: a -> Int -> a

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate, setBit, clearBit, complementBit :: a -> Int -> a
  shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  shift x n = if n < 0 then shiftR x (negate n) else if n > 0 then shiftL x n else x
  rotate x n = if n < 0 then rotateR x (negate n) else if n > 0 then rotateL x n else x
  setBit x n = x .|. bit n
  clearBit x n = x .&. complement (bit n)
  complementBit x n = xor x (bit n)
  shiftL x n = shift x n
  shiftR x n = shift x (negate n)
  unsafeShiftL x n = shiftL x n
  unsafeShiftR x n = shiftR x n
  rotateL x n = rotate x n
  rotateR x n = rotate x (negate n)
  zeroBits = clearBit (bit 0) 0
  bitSize x = maybe (error "bitSize is undefined") id (bitSizeMaybe x)

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (\n -> not (testBit x n)) [finiteBitSize x - 1, finiteBitSize x - 2 .. 0])
  countTrailingZeros x = length (takeWhile (\n -> not (testBit x n)) [0 .. finiteBitSize x - 1])

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault n = shiftL 1 n

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x n = x .&. bit n /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault x = if x == 0 then 0 else 1 + popCountDefault (x .&. (x - 1))

instance Bits (Fixed a) where
  (.&.) = primAnd
  (.|.) = primOr
  xor = primXor
  complement x = negate x - 1
  shift = primShift
  shiftL x n = if n < 0 then error "arithmetic overflow" else primShift x n
  shiftR x n = if n < 0 then error "arithmetic overflow" else primShift x (negate n)
  unsafeShiftL = primShift
  unsafeShiftR x n = primShift x (negate n)
  rotate x n = let { size = finiteBitSize x; k = mod n size } in primShift x k .|. primShift x (k - size) .&. (primShift 1 k - 1)
  zeroBits = 0
  bit = bitDefault
  testBit = testBitDefault
  bitSizeMaybe x = Just (finiteBitSize x)
  popCount = popCountDefault
  isSigned _ = (minBound :: Fixed a) < 0

instance FiniteBits (Fixed a) where
  finiteBitSize _ = primConvert (primBits :: a)
  countLeadingZeros x = if x < 0 then 0 else if x == 0 then finiteBitSize x else countLeadingZeros (primShift x (-1)) - 1
  countTrailingZeros x = popCount (complement x .&. (x - 1))

-- GHC does not look at the second operand where the first decides.
instance Bits Integer where
  x .&. y = if x == 0 then 0 else primAnd x y
  x .|. y = if x == -1 then x else primOr x y
  xor = primXor
  complement x = negate x - 1
  shift = primShift
  shiftL x n = if n < 0 then error "arithmetic overflow" else primShift x n
  shiftR x n = if n < 0 then error "arithmetic overflow" else primShift x (negate n)
  rotate = primShift
  zeroBits = 0
  bit = bitDefault
  testBit x n = if n < 0 then x < 0 else testBitDefault x n
  bitSizeMaybe _ = Nothing
  popCount x = if x < 0 then negate (popCountDefault (negate x)) else popCountDefault x
  isSigned _ = True

{-# BUILTIN SINCE 9.2 And, Ior, Xor, Iff, getAnd, getIor, getXor, getIff, oneBits #-}
{-# BUILTIN SINCE 9.4 .^., .>>., .<<., !>>., !<<. #-}
