module Data.Ix (Ix(..)) where

import Strictly.Base
import Strictly.Sized

deriving via Fixed Integer instance Ix Integer
deriving via Fixed Int instance Ix Int
deriving via Fixed Int8 instance Ix Int8
deriving via Fixed Int16 instance Ix Int16
deriving via Fixed Int32 instance Ix Int32
deriving via Fixed Int64 instance Ix Int64
deriving via Fixed Word instance Ix Word
deriving via Fixed Word8 instance Ix Word8
deriving via Fixed Word16 instance Ix Word16
deriving via Fixed Word32 instance Ix Word32
deriving via Fixed Word64 instance Ix Word64
deriving instance Ix Bool
deriving instance Ix Ordering

{-# BUILTIN STANDARD Ix #-}
class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  index = unknown
  rangeSize bounds@(_, high) = if inRange bounds high then index bounds high + 1 else 0

outOfRange :: a
outOfRange = error "Ix.index: Index out of range."

instance Ix (Fixed a) where
  range (low, high) = upTo low high
  index bounds@(low, _) i = if inRange bounds i then primConvert i - primConvert low else outOfRange
  inRange (low, high) i = low <= i && i <= high

instance Ix Char where
  range = rangeOfTags
  index = indexOfTags
  inRange = inRangeOfTags

rangeOfTags :: (a, a) -> [a]
rangeOfTags (low, high) = map primToEnum (upTo (primConvert low) (primConvert high))

indexOfTags :: (a, a) -> a -> Int
indexOfTags bounds@(low, _) i = if inRangeOfTags bounds i then primConvert i - primConvert low else outOfRange

inRangeOfTags :: (a, a) -> a -> Bool
inRangeOfTags (low, high) i = primLessEqual low i && primLessEqual i high
