-- What the prelude cannot define. A signature here names a primitive.

infixl 7 *, `div`, `mod`, `quot`, `rem`
infixl 6 +, -
infix 4 ==, /=, <, <=, >, >=
infixr 0 `seq`

data Bool = False | True deriving (Eq, Ord, Enum, Show)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Enum, Show)
type String = [Char]

(+), (-), (*) :: Num a => a -> a -> a
negate :: Num a => a -> a
div, mod, quot, rem :: Integral a => a -> a -> a
fromIntegral :: (Integral a, Num b) => a -> b
(==), (/=) :: Eq a => a -> a -> Bool
(<), (<=), (>), (>=) :: Ord a => a -> a -> Bool
compare :: Ord a => a -> a -> Ordering
show :: Show a => a -> String
fromEnum :: Enum a => a -> Int
toEnum :: Enum a => Int -> a
seq :: a -> b -> b
error :: String -> a
undefined :: a
choose :: a -> a -> a
random :: Int -> Int -> Int
anyNat :: Int

-- Whether the number is the `fromEnum` of a value of the first argument's type. Only a module named Prelude sees it.
primInRange :: Enum a => a -> Int -> Bool
