module Data.Array (
  module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap) where

import Data.Ix
import Strictly.Base

infixl 9 !, //

-- The bounds, the number of elements, and a tree that halves them at each level.
{-# BUILTIN SEALED Array #-}
data Array i e = Array' !i !i !Int (Cells e)
data Cells e = Cell e | Fork (Cells e) (Cells e)

cellsOf :: Int -> [e] -> Cells e
cellsOf n list
  | n <= 1 = Cell (case list of { [] -> error "(Array.!): undefined array element"; x : _ -> x })
  | otherwise = let half = quot n 2 in Fork (cellsOf half list) (cellsOf (n - half) (drop half list))

cellAt :: Int -> Int -> Cells e -> e
cellAt _ _ (Cell x) = x
cellAt n i (Fork left right) = let half = quot n 2 in if i < half then cellAt half i left else cellAt (n - half) (i - half) right

-- The cells from `start` on, each folded with the changes for its place.
changed :: (e -> a -> e) -> Int -> Int -> [(Int, a)] -> Cells e -> Cells e
changed _ _ _ [] cells = cells
changed f _ _ changes (Cell x) = Cell (listFoldl (\old (_, new) -> f old new) x changes)
changed f start n changes (Fork left right) =
    Fork (changed f start half [c | c@(i, _) <- changes, i < middle] left) (changed f middle (n - half) [c | c@(i, _) <- changes, i >= middle] right)
  where
    half = quot n 2
    middle = start + half

place :: Ix i => Array i e -> i -> Int
place (Array' low high n _) i = let k = index (low, high) i in if k >= 0 && k < n then k else error "Error in array index"

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray (low, high) list = let n = rangeSize (low, high) in seq (listLength (take n list)) (Array' low high n (cellsOf n list))

-- Older versions leave the results of `f` unevaluated, so the analyses are not told that they are evaluated.
accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f old pairs = seq (primVeil (listFoldr (\(i, _) rest -> seq (new ! i) rest) () pairs)) new
  where new = updated f old pairs

updated :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
updated f old@(Array' low high n cells) pairs = seq (listLength changes) (Array' low high n (changed f 0 n changes cells))
  where changes = [(k, x) | (i, x) <- pairs, let !k = place old i]

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
old // pairs = updated (\_ new -> new) old pairs

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits pairs = listArray limits [] // pairs

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f start limits pairs = accum f (listArray limits (repeat start)) pairs

(!) :: Ix i => Array i e -> i -> e
whole@(Array' _ _ n cells) ! i = let k = place whole i in seq k (cellAt n k cells)

bounds :: Array i e -> (i, i)
bounds (Array' low high _ _) = (low, high)

indices :: Ix i => Array i e -> [i]
indices (Array' low high _ _) = range (low, high)

elems :: Array i e -> [e]
elems (Array' _ _ n cells) = if n == 0 then [] else go cells []
  where
    go (Cell x) rest = x : rest
    go (Fork left right) rest = go left (go right rest)

assocs :: Ix i => Array i e -> [(i, e)]
assocs whole = [(i, whole ! i) | i <- indices whole]

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f whole = array limits [(i, whole ! f i) | i <- range limits]

instance Functor (Array i) where
  fmap f whole@(Array' low high n _) = Array' low high n (cellsOf n (map f (elems whole)))

instance Foldable (Array i) where
  foldr f end whole = listFoldr f end (elems whole)
  foldl f start whole = listFoldl f start (elems whole)
  length (Array' _ _ n _) = n

instance Ix i => Traversable (Array i) where
  traverse f whole = fmap (listArray (bounds whole)) (traverse f (elems whole))

instance (Ix i, Eq e) => Eq (Array i e) where
  a == b = if null a then null b else bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec d a = showParen (d > 10) (showString "array " . showsPrec 11 (bounds a) . showChar ' ' . showsPrec 11 (assocs a))
