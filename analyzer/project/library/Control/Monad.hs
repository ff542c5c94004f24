module Control.Monad (
  Functor(..), Monad(..), MonadFail(..), MonadPlus(..), mapM, mapM_, forM, forM_, sequence, sequence_, (=<<), (>=>),
  (<=<), forever, void, join, msum, mfilter, filterM, mapAndUnzipM, zipWithM, zipWithM_, foldM, foldM_, replicateM,
  replicateM_, guard, when, unless, liftM, liftM2, liftM3, liftM4, liftM5, ap, (<$!>), (<$>)) where

import Data.Foldable (foldlM, forM_, msum, sequenceA_)
import Data.Functor (void)
import Data.Traversable (forM)
import Strictly.Base

infixl 4 <$!>
infixr 1 >=>, <=<

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(f >=> g) x = f x >>= g

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(g <=< f) x = f x >>= g

forever :: Applicative f => f a -> f b
forever action = let loop = action *> loop in loop

join :: Monad m => m (m a) -> m a
join m = m >>= id

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter test m = m >>= \x -> if test x then return x else mzero

filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM _ [] = pure []
filterM test (x : xs) = liftA2 (\keep -> if keep then (x :) else id) (test x) (filterM test xs)

mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM f list = fmap unzip (traverse f list)

zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM f xs ys = sequenceA (zipWith f xs ys)

zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ f xs ys = sequenceA_ (zipWith f xs ys)

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM = foldlM

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ f start t = foldlM f start t >> return ()

replicateM :: Applicative m => Int -> m a -> m [a]
replicateM n action = if n <= 0 then pure [] else liftA2 (:) action (replicateM (n - 1) action)

replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ n action = if n <= 0 then pure () else action *> replicateM_ (n - 1) action

when :: Applicative f => Bool -> f () -> f ()
when test action = if test then action else pure ()

unless :: Applicative f => Bool -> f () -> f ()
unless test action = if test then pure () else action

liftM :: Monad m => (a -> r) -> m a -> m r
liftM f m = m >>= \a -> return (f a)

liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
liftM2 f m n = m >>= \a -> liftM (f a) n

liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 f m n o = m >>= \a -> liftM2 (f a) n o

liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
liftM4 f m n o p = m >>= \a -> liftM3 (f a) n o p

liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
liftM5 f m n o p q = m >>= \a -> liftM4 (f a) n o p q

ap :: Monad m => m (a -> b) -> m a -> m b
ap m n = m >>= \f -> liftM f n

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> m = m >>= \a -> return $! f a
