module Vendor (Key) where

import Kinds

type Key = Int

instance Semigroup Size where
  a <> _ = a
