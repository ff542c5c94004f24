module Data.Functor.Identity (Identity(..)) where

import Strictly.Base

newtype Identity a = Identity {runIdentity :: a} deriving newtype (Eq, Ord, Bounded, Enum, Num, Semigroup, Monoid) deriving stock (Functor, Traversable)

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity a = Identity (f a)

instance Monad Identity where
  Identity a >>= k = k a

instance Foldable Identity where
  foldMap f (Identity a) = f a
  foldr f end (Identity a) = f a end
  foldl' f start (Identity a) = f start a
  foldr' f end (Identity a) = f a end
  sum (Identity a) = a
  product (Identity a) = a

instance Show a => Show (Identity a) where
  showsPrec d (Identity a) = showParen (d > 10) (showString "Identity " . showsPrec 11 a)
