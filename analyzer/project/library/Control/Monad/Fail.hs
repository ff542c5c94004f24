module Control.Monad.Fail (MonadFail(..)) where

import Strictly.Base
