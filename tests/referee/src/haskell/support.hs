-- What generated functions may use. A program holds a paragraph if it has a word of that paragraph's first line.

-- For Colour Red Green Blue
data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Enum, Bounded)
instance Out Colour where parts _ x = putStr (show x)

-- For Tree Leaf Node
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
instance Out a => Out (Tree a) where
  parts _ Leaf = putStr "Leaf"
  parts d (Node l x r) = con "Node" [out d l, out d x, out d r]

-- For Rose
data Rose = Rose Int [Rose] deriving (Eq, Ord, Show)
instance Out Rose where parts d (Rose x xs) = con "Rose" [out d x, out d xs]

-- For Chain End Link :>
infixr 5 :>
data Chain = End | Int :> !Chain | Link !Int Chain deriving (Eq, Ord, Show)
instance Out Chain where
  parts _ End = putStr "End"
  parts d (x :> xs) = con ":>" [out d x, out d xs]
  parts d (Link x xs) = con "Link" [out d x, out d xs]

-- For Nat Z S
data Nat = Z | S Nat deriving (Eq, Ord, Show)
instance Num Nat where
  Z + n = n
  S m + n = S (m + n)
  S m * S n = S (m * n)
  _ * _ = Z
  m - Z = m
  Z - _ = Z
  S m - S n = m - n
  abs n = n
  signum _ = S Z
  fromInteger n = if n <= 0 then Z else S (fromInteger (min 3 (n - 1)))
instance Out Nat where
  parts _ Z = putStr "Z"
  parts d (S n) = con "S" [out d n]

-- For Vague
data Vague = Vague Int
instance Eq Vague where _ == _ = True
instance Ord Vague where
  compare _ (Vague _) = LT
  _ >= _ = False
instance Show Vague where show _ = "vague"
instance Num Vague where
  ~(Vague m) + ~(Vague n) = Vague (m + n)
  m * _ = m
  negate _ = Vague 1
  abs n = n
  fromInteger n = Vague (fromInteger n)
instance Enum Vague where { toEnum = Vague; fromEnum _ = 1; pred _ = Vague 0 }
instance Bounded Vague where minBound = Vague 0
instance Semigroup Vague where _ <> n = n
instance Monoid Vague where mempty = Vague undefined
instance Out Vague where parts d (Vague n) = con "Vague" [out d n]

-- For Box
data Box a = Box a deriving (Eq, Ord, Show)
instance Functor Box where fmap f ~(Box x) = Box (f x)
instance Applicative Box where { pure = Box; Box f <*> ~(Box x) = Box (f x) }
instance Monad Box where ~(Box x) >>= f = f x
instance Foldable Box where foldr f end ~(Box x) = f x end
instance Traversable Box where traverse f (Box x) = Box <$> f x
instance Out a => Out (Box a) where parts d (Box x) = con "Box" [out d x]

-- For Half :*
data Half a b = !a :* b deriving (Eq, Ord, Show)
instance (Out a, Out b) => Out (Half a b) where parts d (x :* y) = con ":*" [out d x, out d y]

-- For Age
newtype Age = Age Int deriving (Eq, Ord, Show, Num)
instance Out Age where parts d (Age n) = parts d n

-- For Wrap unwrap
newtype Wrap a = Wrap { unwrap :: a } deriving (Eq, Ord, Show)
instance Out a => Out (Wrap a) where parts d (Wrap x) = parts d x

-- For Step runStep
newtype Step a = Step { runStep :: Int -> (a, Int) }
instance Functor Step where fmap = liftM
instance Applicative Step where { pure x = Step (\s -> (x, s)); (<*>) = ap }
instance Monad Step where Step m >>= f = Step (\s -> case m s of (x, t) -> runStep (f x) t)
instance Out a => Out (Step a) where parts d m = con "Step" [out d (runStep m 1)]

-- For State
instance Out a => Out (StateT Int Identity a) where parts d m = con "State" [out d (runState m 1)]

-- For IO
instance Out a => Out (IO a) where parts d m = con "IO" [(m >>= out d) `catch` \(_ :: SomeException) -> putStr "_"]

-- For Reader
instance Out a => Out (ReaderT Int Identity a) where parts d m = con "Reader" [out d (runReader m 1)]

-- For Writer
instance (Out w, Out a) => Out (WriterT w Identity a) where parts d m = parts d (runWriter m)

-- For Handler handler fallback
data Handler = Handler { handler :: Int -> Int, fallback :: Int }
instance Out Handler where parts d (Handler f x) = con "Handler" [out d (f 1), out d x]

-- For Account owner open history
data Account = Account { owner :: Int, open :: !Bool, history :: [Int] } deriving (Eq, Ord, Show)
instance Out Account where parts d (Account x y z) = con "Account" [out d x, out d y, out d z]

-- For Shape Dot Disc Slab width height solid
data Shape = Dot | Disc { width :: Int } | Slab { width :: Int, height :: !Int, solid :: Bool }
  deriving (Eq, Ord, Show)
instance Out Shape where
  parts _ Dot = putStr "Dot"
  parts d (Disc x) = con "Disc" [out d x]
  parts d (Slab x y z) = con "Slab" [out d x, out d y, out d z]

-- For size pick blank
class Sized a where
  size :: a -> Int
  size _ = 0
  pick :: a -> b -> b -> b
  pick x y z = if size x > 0 then y else z
  blank :: a
instance Sized Int where { size n = n; blank = 0 }
instance Sized Bool where pick b y z = if b then y else z
instance Sized Vague where blank = Vague 0
instance Sized a => Sized [a] where { size = sum . map size; blank = [blank] }
instance Sized a => Sized (Maybe a) where { size = maybe 0 size; pick _ y _ = y; blank = Nothing }
instance (Sized a, Sized b) => Sized (a, b) where { size ~(x, _) = size x; blank = (blank, blank) }

-- For NonEmpty
instance Out a => Out (NonEmpty a) where parts d (x :| xs) = con ":|" [out d x, out d xs]

-- For Complex
instance Out a => Out (Complex a) where parts d (x :+ y) = con ":+" [out d x, out d y]

-- For Identity Sum Product Down Dual Any All First Last
instance Out a => Out (Identity a) where parts d (Identity x) = parts d x
instance Out a => Out (Sum a) where parts d (Sum x) = parts d x
instance Out a => Out (Product a) where parts d (Product x) = parts d x
instance Out a => Out (Down a) where parts d (Down x) = parts d x
instance Out a => Out (Dual a) where parts d (Dual x) = parts d x
instance Out Any where parts d (Any x) = parts d x
instance Out All where parts d (All x) = parts d x
instance Out a => Out (First a) where parts d (First x) = parts d x
instance Out a => Out (Last a) where parts d (Last x) = parts d x

-- For Float
instance Out Float where parts _ x = putStr (show x)

-- For Rational
instance Out Rational where parts d x = con "%" [out d (Data.Ratio.numerator x), out d (Data.Ratio.denominator x)]

-- For Data.Int.Int8
instance Out Data.Int.Int8 where parts _ x = putStr (show x)

-- For Data.Word.Word8
instance Out Data.Word.Word8 where parts _ x = putStr (show x)

-- For Data.Map.Map
instance (Out k, Out a) => Out (Data.Map.Map k a) where parts d m = con "Map" [out d (Data.Map.toList m)]

-- For Data.Set.Set
instance Out a => Out (Data.Set.Set a) where parts d s = con "Set" [out d (Data.Set.toList s)]

-- For Data.Array.Array
instance (Data.Array.Ix i, Out i, Out a) => Out (Data.Array.Array i a) where
  parts d a = con "Array" [out d (Data.Array.bounds a), out d (Data.Array.elems a)]
arrayOfOne x = Data.Array.listArray (minBound, minBound) [x]
arrayOfTwo x y = Data.Array.listArray (minBound, maxBound) (cycle [x, y])

-- For Printer Numeral
newtype Printer = Printer (forall a. Show a => a -> String)
data Numeral = Numeral !(forall a. Num a => a)

-- For Row Label
data Label a = Label deriving (Functor, Foldable)
data Row a = Row Int (Label a) deriving (Functor, Foldable)

-- For Sleeve Crate
data Crate a = Crate a
instance Functor Crate where
  fmap f (Crate a) = Crate (f a)
  z <$ _ = Crate z
data Sleeve a = Sleeve (Crate a) deriving Functor

-- For Halt
data Halt = Halt Int
instance Show Halt where show _ = "halt"
instance Control.Exception.Exception Halt
