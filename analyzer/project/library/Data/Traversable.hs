module Data.Traversable (
  Traversable(..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault, forAccumM, mapAccumM) where

import Strictly.Base

-- A state that is passed from the left, or from the right.
newtype Forwards s a = Forwards (s -> (s, a))
newtype Reversed s a = Reversed (s -> (s, a))

instance Functor (Forwards s) where
  fmap f (Forwards m) = Forwards (\s -> let (t, a) = m s in (t, f a))

instance Applicative (Forwards s) where
  pure a = Forwards (\s -> (s, a))
  liftA2 f (Forwards m) (Forwards n) = Forwards (\s -> let { (t, a) = m s; (u, b) = n t } in (u, f a b))

instance Functor (Reversed s) where
  fmap f (Reversed m) = Reversed (\s -> let (t, a) = m s in (t, f a))

instance Applicative (Reversed s) where
  pure a = Reversed (\s -> (s, a))
  liftA2 f (Reversed m) (Reversed n) = Reversed (\s -> let { (t, b) = n s; (u, a) = m t } in (u, f a b))

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for t f = traverse f t

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM t f = mapM f t

mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start t = case traverse (\x -> Forwards (\s -> f s x)) t of Forwards run -> run start

mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR f start t = case traverse (\x -> Reversed (\s -> f s x)) t of Reversed run -> run start

{-# BUILTIN SINCE 9.6 forAccumM, mapAccumM #-}
