-- `Foldable` and `Traversable`.

infix 4 `elem`, `notElem`

-- The monoids through which the default methods go.
newtype Composed a = Composed (a -> a)
newtype Backwards a = Backwards (a -> a)
newtype Some = Some Bool
newtype Every = Every Bool
newtype Total a = Total a
newtype Multiplied a = Multiplied a
newtype Greatest a = Greatest (Maybe a)
newtype Least a = Least (Maybe a)

-- The methods from `foldAnd` on are hidden. They let lists have the plain functions, which every variant can follow.
{-# BUILTIN STANDARD Foldable #-}
class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  foldAnd, foldOr :: t Bool -> Bool
  foldAll, foldAny :: (a -> Bool) -> t a -> Bool
  foldConcat :: t [a] -> [a]
  foldConcatMap :: (a -> [b]) -> t a -> [b]
  fold t = foldMap id t
  foldMap f t = foldr (\x rest -> mappend (f x) rest) mempty t
  foldMap' f t = foldl' (\acc x -> acc <> f x) mempty t
  foldr f end t = case foldMap (\x -> Composed (f x)) t of Composed all -> all end
  foldr' f end t = foldl (\next x acc -> next $! f x acc) id t end
  foldl f start t = case foldMap (\x -> Backwards (\acc -> f acc x)) t of Backwards all -> all start
  foldl' f start t = foldr (\x next acc -> next $! f acc x) id t start
  foldr1 f t = orEmpty "foldr1" (foldr (\x rest -> Just (maybe x (f x) rest)) Nothing t)
  foldl1 f t = orEmpty "foldl1" (foldl (\acc x -> Just (maybe x (\y -> f y x) acc)) Nothing t)
  toList t = foldr (:) [] t
  null t = foldr (\_ _ -> False) True t
  length t = foldl' (\n _ -> n + 1) 0 t
  elem x t = foldAny (\y -> x == y) t
  maximum t = case foldMap (\x -> Greatest (Just x)) t of Greatest found -> orEmpty "maximum" found
  minimum t = case foldMap (\x -> Least (Just x)) t of Least found -> orEmpty "minimum" found
  sum t = case eitherFold Total t of Total n -> n
  product t = case eitherFold Multiplied t of Multiplied n -> n
  foldAnd t = foldAll id t
  foldOr t = foldAny id t
  foldAll f t = case foldMap (\x -> Every (f x)) t of Every holds -> holds
  foldAny f t = case foldMap (\x -> Some (f x)) t of Some holds -> holds
  foldConcat t = foldr (++) [] t
  foldConcatMap f t = foldr (\x rest -> f x ++ rest) [] t

-- Versions of base differ in which of these `sum` and `product` use. A run takes the first, and a fact holds for both.
eitherFold :: (Foldable t, Monoid m) => (a -> m) -> t a -> m
eitherFold f t = if primVeil True then foldMap' f t else foldMap f t

{-# BUILTIN STANDARD Traversable #-}
class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f t = sequenceA (fmap f t)
  sequenceA t = traverse id t
  mapM = traverse
  sequence = sequenceA

orEmpty :: String -> Maybe a -> a
orEmpty name found = maybe (error (name ++ ": empty structure")) id found

and :: Foldable t => t Bool -> Bool
and = foldAnd

or :: Foldable t => t Bool -> Bool
or = foldOr

all :: Foldable t => (a -> Bool) -> t a -> Bool
all = foldAll

any :: Foldable t => (a -> Bool) -> t a -> Bool
any = foldAny

concat :: Foldable t => t [a] -> [a]
concat = foldConcat

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap = foldConcatMap

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = not (elem x t)

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f t = foldr (\x rest -> f x >> rest) (return ()) t

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ t = foldr (>>) (return ()) t

instance Foldable [] where
  foldr = listFoldr
  foldl = listFoldl
  foldl' = listFoldl'
  foldr1 = listFoldr1
  foldl1 = listFoldl1
  toList list = list
  null = listNull
  length = listLength
  elem = listElem
  maximum = listMaximum
  minimum = listMinimum
  sum = listSum
  product = listProduct
  foldAnd = listAnd
  foldOr = listOr
  foldAll = listAll
  foldAny = listAny
  foldConcat = listConcat
  foldConcatMap = listConcatMap

instance Traversable [] where
  traverse _ [] = pure []
  traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)

instance Foldable Maybe where
  foldMap f m = maybe mempty f m
  foldr f end m = case m of { Nothing -> end; Just x -> f x end }
  foldl f start m = case m of { Nothing -> start; Just x -> f start x }

instance Traversable Maybe where
  traverse f m = case m of { Nothing -> pure Nothing; Just x -> fmap Just (f x) }

instance Foldable (Either e) where
  foldMap f m = case m of { Left _ -> mempty; Right x -> f x }
  foldr f end m = case m of { Left _ -> end; Right x -> f x end }

instance Traversable (Either e) where
  traverse f m = case m of { Left e -> pure (Left e); Right x -> fmap Right (f x) }

instance Foldable ((,) w) where
  foldMap f (_, x) = f x
  foldr f end (_, x) = f x end
  length _ = 1
  null _ = False

instance Traversable ((,) w) where
  traverse f (w, x) = fmap ((,) w) (f x)

instance Foldable NonEmpty where
  foldr f end ~(x :| xs) = f x (listFoldr f end xs)
  foldl f start ~(x :| xs) = listFoldl f (f start x) xs
  foldl1 f ~(x :| xs) = listFoldl f x xs
  foldr1 f ~(x :| xs) = listFoldr1 f (x : xs)
  foldMap f ~(x :| xs) = mappend (f x) (foldMap f xs)

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

instance Semigroup (Composed a) where
  Composed f <> Composed g = Composed (\x -> f (g x))

instance Monoid (Composed a) where
  mempty = Composed id

instance Semigroup (Backwards a) where
  Backwards f <> Backwards g = Backwards (\x -> g (f x))

instance Monoid (Backwards a) where
  mempty = Backwards id

instance Semigroup Some where
  Some a <> Some b = Some (a || b)

instance Monoid Some where
  mempty = Some False

instance Semigroup Every where
  Every a <> Every b = Every (a && b)

instance Monoid Every where
  mempty = Every True

instance Num a => Semigroup (Total a) where
  Total a <> Total b = Total (a + b)

instance Num a => Monoid (Total a) where
  mempty = Total 0

instance Num a => Semigroup (Multiplied a) where
  Multiplied a <> Multiplied b = Multiplied (a * b)

instance Num a => Monoid (Multiplied a) where
  mempty = Multiplied 1

instance Ord a => Semigroup (Greatest a) where
  Greatest m <> Greatest n = Greatest (preferring (>=) m n)

instance Ord a => Monoid (Greatest a) where
  mempty = Greatest Nothing

instance Ord a => Semigroup (Least a) where
  Least m <> Least n = Least (preferring (<=) m n)

instance Ord a => Monoid (Least a) where
  mempty = Least Nothing

preferring :: (a -> a -> Bool) -> Maybe a -> Maybe a -> Maybe a
preferring _ m Nothing = m
preferring _ Nothing n = n
preferring wins m@(Just a) n@(Just b) = if wins a b then m else n
