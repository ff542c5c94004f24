module Data.Foldable (
  Foldable(fold, foldMap, foldMap', foldr, foldr', foldl, foldl', foldr1, foldl1, toList, null, length, elem, maximum,
  minimum, sum, product), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum, concat,
  concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find) where

import Strictly.Base

newtype Found a = Found (Maybe a)

instance Semigroup (Found a) where
  Found a <> Found b = Found (a <|> b)

instance Monoid (Found a) where
  mempty = Found Nothing

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test t = case foldMap (\x -> Found (if test x then Just x else Nothing)) t of Found first -> first

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f end t = foldl (\next x acc -> f x acc >>= next) return t end

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start t = foldr (\x next acc -> f acc x >>= next) return t start

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f t = foldr (\x rest -> f x *> rest) (pure ()) t

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ t f = traverse_ f t

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ t f = mapM_ f t

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ t = foldr (*>) (pure ()) t

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum t = foldr (<|>) empty t

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum t = asum t

maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order t = foldl1 (\a b -> case order a b of { GT -> a; _ -> b }) t

minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy order t = foldl1 (\a b -> case order a b of { GT -> b; _ -> a }) t
