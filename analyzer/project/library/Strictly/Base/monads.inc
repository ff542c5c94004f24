-- Monoids, functors and monads.

infixr 6 <>
infixr 5 :|
infixl 4 <$>, <$, <*>, <*, *>
infixl 3 <|>
infixl 1 >>, >>=
infixr 1 =<<

data NonEmpty a = a :| [a] deriving (Eq, Ord, Show, Read)

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (first :| others) = go first others
    where go x list = case list of { [] -> x; y : ys -> x <> go y ys }
  stimes = unknown

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat list = listFoldr mappend mempty list

{-# BUILTIN STANDARD Functor #-}
class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  (<$) x = fmap (const x)

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  (<*>) = liftA2 id
  liftA2 f a = (<*>) (fmap f a)
  a *> b = (id <$ a) <*> b
  (<*) = liftA2 const

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  m >> k = m >>= \_ -> k
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some p = let { several = liftA2 (:) p any; any = several <|> pure [] } in several
  many p = let { several = liftA2 (:) p any; any = several <|> pure [] } in any

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

(=<<) :: Monad m => (a -> m b) -> m a -> m b
k =<< m = m >>= k

guard :: Alternative f => Bool -> f ()
guard holds = if holds then pure () else empty

instance Semigroup [a] where
  (<>) = (++)

instance Monoid [a] where
  mempty = []
  mconcat = listConcat

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  fs <*> xs = [f x | f <- fs, x <- xs]
  liftA2 f xs ys = [f x y | x <- xs, y <- ys]
  xs *> ys = [y | _ <- xs, y <- ys]

instance Monad [] where
  xs >>= k = listConcatMap k xs
  (>>) = (*>)

instance MonadFail [] where
  fail _ = []

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance MonadPlus []

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> b = b
  a <> Nothing = a
  Just a <> Just b = Just (a <> b)

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Functor Maybe where
  fmap f m = case m of { Nothing -> Nothing; Just a -> Just (f a) }

instance Applicative Maybe where
  pure = Just
  m <*> n = case m of { Nothing -> Nothing; Just f -> fmap f n }
  m *> n = case m of { Nothing -> Nothing; Just _ -> n }

instance Monad Maybe where
  m >>= k = case m of { Nothing -> Nothing; Just a -> k a }
  (>>) = (*>)

instance MonadFail Maybe where
  fail _ = Nothing

instance Alternative Maybe where
  empty = Nothing
  m <|> n = case m of { Nothing -> n; _ -> m }

instance MonadPlus Maybe

instance Semigroup (Either a b) where
  a <> b = case a of { Left _ -> b; _ -> a }

instance Functor (Either e) where
  fmap f m = case m of { Left e -> Left e; Right a -> Right (f a) }

instance Applicative (Either e) where
  pure = Right
  m <*> n = case m of { Left e -> Left e; Right f -> fmap f n }

instance Monad (Either e) where
  m >>= k = case m of { Left e -> Left e; Right a -> k a }

instance Semigroup Ordering where
  a <> b = case a of { EQ -> b; _ -> a }

instance Monoid Ordering where
  mempty = EQ

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (c, d) = (a <> c, b <> d)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (d, e, f) = (a <> d, b <> e, c <> f)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance Functor ((,) w) where
  fmap f (w, a) = (w, f a)

instance Monoid w => Applicative ((,) w) where
  pure a = (mempty, a)
  (v, f) <*> (w, a) = (v <> w, f a)

instance Monoid w => Monad ((,) w) where
  (v, a) >>= k = case k a of (w, b) -> (v <> w, b)

instance Semigroup b => Semigroup (a -> b) where
  (f <> g) x = f x <> g x

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  (f <*> g) r = f r (g r)
  liftA2 f g h r = f (g r) (h r)

instance Monad ((->) r) where
  (m >>= k) r = k (m r) r

-- Older versions match a non-empty list lazily, and these follow them.
instance Semigroup (NonEmpty a) where
  (a :| as) <> ~(b :| bs) = a :| (as ++ b : bs)

instance Functor NonEmpty where
  fmap f ~(a :| as) = f a :| map f as

instance Applicative NonEmpty where
  pure a = a :| []
  fs <*> as = fs >>= \f -> as >>= \a -> pure (f a)

instance Monad NonEmpty where
  ~(a :| as) >>= k = let b :| bs = k a in b :| (bs ++ listConcatMap (toList . k) as)
