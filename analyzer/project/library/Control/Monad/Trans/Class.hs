module Control.Monad.Trans.Class (MonadTrans(..)) where

import Strictly.Base

class MonadTrans t where
  lift :: Monad m => m a -> t m a
