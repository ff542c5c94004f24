module Data.Semigroup (
  Semigroup(..), Dual(..), Endo(..), All(..), Any(..), Sum(..), Product(..), Min(Min, getMin), Max(Max, getMax),
  First(First, getFirst), Last(Last, getLast), WrappedMonoid(WrapMonoid, unwrapMonoid), Option(Option, getOption),
  option, Arg(Arg), ArgMin, ArgMax, stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, diff,
  cycle1) where

import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), Product (..), Sum (..))
import Strictly.Base
