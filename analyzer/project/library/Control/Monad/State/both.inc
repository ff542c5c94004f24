-- FLAVOUR is Lazy or Strict.
module Control.Monad.State.FLAVOUR (
  module Control.Monad.State.Class, State, runState, evalState, execState, mapState, withState, StateT(..),
  evalStateT, execStateT, mapStateT, withStateT, module Control.Monad, module Control.Monad.Fix,
  module Control.Monad.Trans) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State.FLAVOUR (State, runState, evalState, execState, mapState, withState, StateT (..), evalStateT, execStateT, mapStateT, withStateT)
