module Control.Applicative (
  Applicative(..), Alternative(..), Const(..), ZipList(..), WrappedMonad(WrapMonad, unwrapMonad),
  WrappedArrow(WrapArrow, unwrapArrow), (<$>), (<$), (<**>), liftA, liftA3, optional, asum) where

import Data.Foldable (asum)
import Strictly.Base

infixl 4 <**>

newtype Const a b = Const {getConst :: a} deriving newtype (Eq, Ord, Semigroup, Monoid)
newtype ZipList a = ZipList {getZipList :: [a]} deriving (Eq, Ord, Show, Read) deriving newtype (Functor, Foldable)

instance Functor (Const a) where
  fmap _ (Const a) = Const a

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const a <*> Const b = Const (mappend a b)

instance Applicative ZipList where
  pure x = ZipList (repeat x)
  liftA2 f (ZipList xs) (ZipList ys) = ZipList (zipWith f xs ys)

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
m <**> n = liftA2 (\a f -> f a) m n

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f m = pure f <*> m

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f m n o = liftA2 f m n <*> o

optional :: Alternative f => f a -> f (Maybe a)
optional m = fmap Just m <|> pure Nothing

{-# BUILTIN SINCE 9.2 asum #-}
