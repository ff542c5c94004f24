module Control.Monad.Fix (MonadFix(mfix), fix) where

import Strictly.Base
