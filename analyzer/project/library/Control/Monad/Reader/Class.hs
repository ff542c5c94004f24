module Control.Monad.Reader.Class (MonadReader(..), asks) where

import Control.Monad.Trans
import qualified Control.Monad.Trans.Reader as R
import qualified Control.Monad.Trans.State.Lazy as LS
import qualified Control.Monad.Trans.State.Strict as SS
import qualified Control.Monad.Trans.Writer.Lazy as LW
import qualified Control.Monad.Trans.Writer.Strict as SW
import Strictly.Base

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader f = ask >>= \r -> return (f r)

asks :: MonadReader r m => (r -> a) -> m a
asks = reader

instance MonadReader r ((->) r) where
  ask = id
  local f m = m . f
  reader f = f

instance Monad m => MonadReader r (R.ReaderT r m) where
  ask = R.ask
  local = R.local
  reader = R.reader

instance MonadReader r m => MonadReader r (LS.StateT s m) where
  ask = lift ask
  local f m = LS.mapStateT (local f) m
  reader f = lift (reader f)

instance MonadReader r m => MonadReader r (SS.StateT s m) where
  ask = lift ask
  local f m = SS.mapStateT (local f) m
  reader f = lift (reader f)

instance (Monoid w, MonadReader r m) => MonadReader r (LW.WriterT w m) where
  ask = lift ask
  local f m = LW.mapWriterT (local f) m
  reader f = lift (reader f)

instance (Monoid w, MonadReader r m) => MonadReader r (SW.WriterT w m) where
  ask = lift ask
  local f m = SW.mapWriterT (local f) m
  reader f = lift (reader f)
