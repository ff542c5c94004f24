{-# LANGUAGE CPP, FlexibleInstances #-}
-- Functions whose meaning depends on the package around them.
module Built (module Built, Size (..)) where

import Kinds
import Vendor (Key)

class Weigh a where
  weigh :: a -> Int -> Int
instance {-# OVERLAPPABLE #-} Weigh a where
  weigh _ n = n + 1
instance Weigh Key where
  weigh _ _ = 0

byOption, byBase, byTime, byLevel :: a -> a -> a
#ifdef FIRST
byOption x _ = x
#else
byOption _ y = y
#endif
#if MIN_VERSION_base(4,16,0)
byBase x _ = x
#else
byBase _ y = y
#endif
#if MIN_VERSION_time(1,10,0)
byTime x _ = x
#else
byTime _ y = y
#endif
#if LEVEL > 1
byLevel x _ = x
#else
byLevel _ y = y
#endif
