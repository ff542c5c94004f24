module Data.Monoid (
  Monoid(..), (<>), Dual(..), Endo(..), All(..), Any(..), Sum(..), Product(..), First(..), Last(..), Alt(Alt, getAlt),
  Ap(Ap, getAp)) where

import Strictly.Base

newtype Dual a = Dual {getDual :: a} deriving (Eq, Ord, Show, Read, Bounded, Functor)
newtype Endo a = Endo {appEndo :: a -> a} deriving (Semigroup, Monoid) via Composed a
newtype All = All {getAll :: Bool} deriving (Eq, Ord, Show, Read, Bounded) deriving (Semigroup, Monoid) via Every
newtype Any = Any {getAny :: Bool} deriving (Eq, Ord, Show, Read, Bounded) deriving (Semigroup, Monoid) via Some
newtype Sum a = Sum {getSum :: a} deriving (Eq, Ord, Show, Read, Bounded, Num, Functor) deriving (Semigroup, Monoid) via Total a
newtype Product a = Product {getProduct :: a} deriving (Eq, Ord, Show, Read, Bounded, Num, Functor) deriving (Semigroup, Monoid) via Multiplied a
newtype First a = First {getFirst :: Maybe a} deriving (Eq, Ord, Show, Read, Functor, Applicative, Monad)
newtype Last a = Last {getLast :: Maybe a} deriving (Eq, Ord, Show, Read, Functor, Applicative, Monad)

instance Semigroup a => Semigroup (Dual a) where
  Dual a <> Dual b = Dual (b <> a)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

instance Semigroup (First a) where
  First a <> First b = First (a <|> b)

instance Monoid (First a) where
  mempty = First Nothing

instance Semigroup (Last a) where
  Last a <> Last b = Last (b <|> a)

instance Monoid (Last a) where
  mempty = Last Nothing
