module Control.DeepSeq (
  NFData(..), deepseq, force, ($!!), (<$!!>), rwhnf, NFData1(liftRnf), rnf1, NFData2(liftRnf2), rnf2, Unit) where

import Data.Array (Array, bounds, elems)
import Data.Complex (Complex (..))
import Data.Map (Map, toAscList)
import qualified Data.Set as Set
import Strictly.Base
import Strictly.Sized

infixr 0 $!!, `deepseq`
infixl 4 <$!!>

deriving via Fixed Integer instance NFData Integer
deriving via Fixed Int instance NFData Int
deriving via Fixed Int8 instance NFData Int8
deriving via Fixed Int16 instance NFData Int16
deriving via Fixed Int32 instance NFData Int32
deriving via Fixed Int64 instance NFData Int64
deriving via Fixed Word instance NFData Word
deriving via Fixed Word8 instance NFData Word8
deriving via Fixed Word16 instance NFData Word16
deriving via Fixed Word32 instance NFData Word32
deriving via Fixed Word64 instance NFData Word64
deriving via Fixed Float instance NFData Float
deriving via Fixed Double instance NFData Double
deriving via Fixed Char instance NFData Char
deriving via Fixed Bool instance NFData Bool
deriving via Fixed Ordering instance NFData Ordering
deriving via Fixed () instance NFData ()
deriving via Fixed (a -> b) instance NFData (a -> b)

-- The default goes through `Generic`, or in older versions is `seq`.
class NFData a where
  rnf :: a -> ()
  rnf = unknown

rwhnf :: a -> ()
rwhnf x = seq x ()

deepseq :: NFData a => a -> b -> b
deepseq a b = seq (rnf a) b

force :: NFData a => a -> a
force x = deepseq x x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = deepseq x (f x)

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> m = m >>= \x -> return $!! f x

instance NFData (Fixed a) where
  rnf = rwhnf

instance NFData a => NFData [a] where
  rnf list = case list of { [] -> (); x : xs -> deepseq x (rnf xs) }

instance NFData a => NFData (NonEmpty a) where
  rnf (x :| xs) = deepseq x (rnf xs)

instance NFData a => NFData (Maybe a) where
  rnf m = case m of { Nothing -> (); Just x -> rnf x }

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf e = case e of { Left a -> rnf a; Right b -> rnf b }

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = deepseq a (rnf b)

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = deepseq a (rnf (b, c))

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = deepseq a (rnf (b, c, d))

instance NFData a => NFData (Ratio a) where
  rnf r = rnf (numerator r, denominator r)

instance NFData a => NFData (Complex a) where
  rnf (a :+ b) = rnf (a, b)

instance (NFData i, NFData e) => NFData (Array i e) where
  rnf whole = rnf (bounds whole, elems whole)

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf whole = rnf (toAscList whole)

instance NFData a => NFData (Set.Set a) where
  rnf whole = rnf (Set.toAscList whole)

{-# BUILTIN SINCE 9.8 Unit #-}
