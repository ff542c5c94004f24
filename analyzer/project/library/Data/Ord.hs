module Data.Ord (Ord(..), Ordering(..), comparing, Down(..), clamp) where

import Strictly.Base

newtype Down a = Down {getDown :: a} deriving newtype (Eq, Num, Semigroup, Monoid) deriving stock Functor

instance Ord a => Ord (Down a) where
  compare (Down a) (Down b) = compare b a

instance Show a => Show (Down a) where
  showsPrec d (Down a) = showParen (d > 10) (showString "Down " . showsPrec 11 a)

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key a b = compare (key a) (key b)

{-# BUILTIN SINCE 9.2 clamp #-}
