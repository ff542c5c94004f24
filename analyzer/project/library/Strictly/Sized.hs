module Strictly.Sized where

import Strictly.Base

{-# BUILTIN MACHINE Int8 #-}
data Int8 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Int8
{-# BUILTIN MACHINE Int16 #-}
data Int16 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Int16
{-# BUILTIN MACHINE Int32 #-}
data Int32 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Int32
{-# BUILTIN MACHINE Int64 #-}
data Int64 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Int64
{-# BUILTIN MACHINE Word8 #-}
data Word8 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Word8
{-# BUILTIN MACHINE Word16 #-}
data Word16 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Word16
{-# BUILTIN MACHINE Word32 #-}
data Word32 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Word32
{-# BUILTIN MACHINE Word64 #-}
data Word64 deriving (Eq, Ord, Show, Read, Num, Real, Integral, Bounded, Enum) via Fixed Word64
