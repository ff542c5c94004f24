module Strictly.Sized where

import Strictly.Base

data Int8 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Int8
data Int16 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Int16
data Int32 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Int32
data Int64 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Int64
data Word8 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Word8
data Word16 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Word16
data Word32 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Word32
data Word64 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Word64
