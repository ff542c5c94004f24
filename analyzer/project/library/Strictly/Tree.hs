-- The tree under `Map` and `Set`: balanced by weight, with strict keys.
module Strictly.Tree where

import Strictly.Base

{-# BUILTIN SEALED Map #-}
data Map k a = Tip' | Node' !Int !k a !(Map k a) !(Map k a)
newtype Set a = Set (Map a ())

sizeOf :: Map k a -> Int
sizeOf tree = case tree of { Tip' -> 0; Node' n _ _ _ _ -> n }

node :: k -> a -> Map k a -> Map k a -> Map k a
node k x left right = Node' (sizeOf left + sizeOf right + 1) k x left right

-- A node whose sides may be one insertion or deletion out of balance. The bounds are those of containers.
balanced :: k -> a -> Map k a -> Map k a -> Map k a
balanced k x left right = case (left, right) of
    (_, Node' _ rk rx inner outer) | isHeavy right left -> case inner of
      Node' n ik ix a b | n >= 2 * sizeOf outer -> node ik ix (node k x left a) (node rk rx b outer)
      _ -> node rk rx (node k x left inner) outer
    (Node' _ lk lx outer inner, _) | isHeavy left right -> case inner of
      Node' n ik ix a b | n >= 2 * sizeOf outer -> node ik ix (node lk lx outer a) (node k x b right)
      _ -> node lk lx outer (node k x inner right)
    _ -> node k x left right
  where isHeavy one other = sizeOf one > 1 && sizeOf one > 3 * sizeOf other

-- How the results are grouped depends on the tree's shape, and GHC's may have another.
combined :: Monoid m => (k -> a -> m) -> Map k a -> m
combined f tree = seq tree (primVeil (go tree))
  where go Tip' = mempty
        go (Node' n k x left right) = if n == 1 then f k x else mappend (go left) (mappend (f k x) (go right))

search :: Ord k => k -> Map k a -> Maybe a
search !_ Tip' = Nothing
search k (Node' _ own x left right) = case compare k own of { LT -> search k left; GT -> search k right; EQ -> Just x }

-- An entry that is there keeps its own key.
altered :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
altered = rewritten False

-- It takes the key that is given.
inserted :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
inserted = rewritten True

rewritten :: Ord k => Bool -> (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
rewritten _ f !k Tip' = maybe Tip' (\x -> Node' 1 k x Tip' Tip') (f Nothing)
rewritten isNew f k (Node' n own x left right) = case compare k own of
  LT -> balanced own x (rewritten isNew f k left) right
  GT -> balanced own x left (rewritten isNew f k right)
  EQ -> case (f (Just x), right) of
    (Just new, _) -> Node' n (if isNew then k else own) new left right
    (Nothing, Tip') -> left
    _ -> case leastOf right of (next, y) -> balanced next y left (withoutLeast right)

leastOf :: Map k a -> (k, a)
leastOf Tip' = error "empty map or set has no minimal element"
leastOf (Node' _ k x left _) = case left of { Tip' -> (k, x); _ -> leastOf left }

greatestOf :: Map k a -> (k, a)
greatestOf Tip' = error "empty map or set has no maximal element"
greatestOf (Node' _ k x _ right) = case right of { Tip' -> (k, x); _ -> greatestOf right }

withoutLeast :: Map k a -> Map k a
withoutLeast Tip' = Tip'
withoutLeast (Node' _ k x left right) = case left of { Tip' -> right; _ -> balanced k x (withoutLeast left) right }

withoutGreatest :: Map k a -> Map k a
withoutGreatest Tip' = Tip'
withoutGreatest (Node' _ k x left right) = case right of { Tip' -> left; _ -> balanced k x left (withoutGreatest right) }

unlessEmpty :: (Map k a -> b) -> Map k a -> Maybe b
unlessEmpty f tree = case tree of { Tip' -> Nothing; _ -> Just (f tree) }

pairsOf :: Map k a -> [(k, a)]
pairsOf whole = go whole []
  where
    go Tip' rest = rest
    go (Node' _ k x left right) rest = go left ((k, x) : go right rest)

fromSorted :: [(k, a)] -> Map k a
fromSorted pairs = case splitAt (quot (length pairs) 2) pairs of
  (before, (k, x) : after) -> node k x (fromSorted before) (fromSorted after)
  _ -> Tip'

keeping :: (k -> a -> Maybe b) -> Map k a -> Map k b
keeping f tree = fromSorted [(k, y) | (k, x) <- pairsOf tree, Just y <- [f k x]]

mapped :: (k -> a -> b) -> Map k a -> Map k b
mapped _ Tip' = Tip'
mapped f (Node' n k x left right) = Node' n k (f k x) (mapped f left) (mapped f right)

-- Versions of containers differ in which results of a strict fold they evaluate. All evaluate the start and the map.
foldedLeft :: (b -> k -> a -> b) -> b -> Map k a -> b
foldedLeft f !start !tree = primVeil (go start tree)
  where go !acc Tip' = acc
        go acc (Node' _ k x left right) = go (f (go acc left) k x) right

foldedRight :: (k -> a -> b -> b) -> b -> Map k a -> b
foldedRight f !end !tree = primVeil (go end tree)
  where go !acc Tip' = acc
        go acc (Node' _ k x left right) = go (f k x (go acc right)) left

-- Both maps are evaluated. A value of the second map that the first has too goes through `f`.
merged :: Ord k => (k -> a -> a -> Maybe a) -> Map k a -> Map k a -> Map k a
merged f first second = seq first (listFoldl' (\tree (k, y) -> altered (maybe (Just y) (\x -> f k x y)) k tree) first (pairsOf second))

instance (Eq k, Eq a) => Eq (Map k a) where
  a == b = sizeOf a == sizeOf b && pairsOf a == pairsOf b

instance (Ord k, Ord a) => Ord (Map k a) where
  compare a b = compare (pairsOf a) (pairsOf b)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec d tree = showParen (d > 10) (showString "fromList " . shows (pairsOf tree))

instance Ord k => Semigroup (Map k a) where
  a <> b = merged (\_ x _ -> Just x) a b

instance Ord k => Monoid (Map k a) where
  mempty = Tip'

instance Functor (Map k) where
  fmap f tree = mapped (\_ x -> f x) tree

-- How `foldMap` groups depends on the tree's shape, which is not GHC's.
instance Foldable (Map k) where
  foldr f end tree = listFoldr (\(_, x) rest -> f x rest) end (pairsOf tree)
  foldl f start tree = listFoldl (\acc (_, x) -> f acc x) start (pairsOf tree)
  foldMap f tree = combined (\_ x -> f x) tree
  foldl' f start tree = foldedLeft (\acc _ x -> f acc x) start tree
  foldr' f end tree = foldedRight (\_ x acc -> f x acc) end tree
  maximum tree = seq tree (primVeil (listMaximum (toList tree)))
  minimum tree = seq tree (primVeil (listMinimum (toList tree)))
  sum tree = seq tree (primVeil (foldl' (+) 0 tree))
  product tree = seq tree (primVeil (foldl' (*) 1 tree))
  length = sizeOf
  null tree = sizeOf tree == 0

instance Traversable (Map k) where
  traverse f tree = seq tree (primVeil (fmap (fromSorted . zip (map fst (pairsOf tree))) (traverse f (toList tree))))

instance Eq a => Eq (Set a) where
  Set a == Set b = a == b

instance Ord a => Ord (Set a) where
  compare (Set a) (Set b) = compare a b

instance Show a => Show (Set a) where
  showsPrec d set = showParen (d > 10) (showString "fromList " . shows (toList set))

instance Ord a => Semigroup (Set a) where
  Set a <> Set b = Set (a <> b)

instance Ord a => Monoid (Set a) where
  mempty = Set Tip'

instance Foldable Set where
  foldr f end (Set tree) = listFoldr (\(x, _) rest -> f x rest) end (pairsOf tree)
  foldl f start (Set tree) = listFoldl (\acc (x, _) -> f acc x) start (pairsOf tree)
  foldMap f (Set tree) = combined (\x _ -> f x) tree
  foldl' f start (Set tree) = foldedLeft (\acc x _ -> f acc x) start tree
  foldr' f end (Set tree) = foldedRight (\x _ acc -> f x acc) end tree
  sum set = seq set (primVeil (foldl' (+) 0 set))
  product set = seq set (primVeil (foldl' (*) 1 set))
  length (Set tree) = sizeOf tree
  null (Set tree) = sizeOf tree == 0
  minimum (Set tree) = fst (leastOf tree)
  maximum (Set tree) = fst (greatestOf tree)
