module Control.Monad.Writer.Class (MonadWriter(..), listens, censor) where

import Control.Monad.Trans
import qualified Control.Monad.Trans.Reader as R
import qualified Control.Monad.Trans.State.Lazy as LS
import qualified Control.Monad.Trans.State.Strict as SS
import qualified Control.Monad.Trans.Writer.Lazy as LW
import qualified Control.Monad.Trans.Writer.Strict as SW
import Strictly.Base

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer ~(a, w) = tell w >> return a
  tell w = writer ((), w)

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = listen m >>= \ ~(a, w) -> return (a, f w)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (m >>= \a -> return (a, f))

instance (Monoid w, Monad m) => MonadWriter w (LW.WriterT w m) where
  writer = LW.writer
  tell = LW.tell
  listen = LW.listen
  pass = LW.pass

instance (Monoid w, Monad m) => MonadWriter w (SW.WriterT w m) where
  writer = SW.writer
  tell = SW.tell
  listen = SW.listen
  pass = SW.pass

instance MonadWriter w m => MonadWriter w (R.ReaderT r m) where
  writer pair = lift (writer pair)
  tell w = lift (tell w)
  listen m = R.mapReaderT listen m
  pass m = R.mapReaderT pass m

instance MonadWriter w m => MonadWriter w (LS.StateT s m) where
  writer pair = lift (writer pair)
  tell w = lift (tell w)
  listen m = LS.mapStateT (\inner -> listen inner >>= \ ~((a, s), w) -> return ((a, w), s)) m
  pass m = LS.mapStateT (\inner -> pass (inner >>= \ ~((a, f), s) -> return ((a, s), f))) m

instance MonadWriter w m => MonadWriter w (SS.StateT s m) where
  writer pair = lift (writer pair)
  tell w = lift (tell w)
  listen m = SS.mapStateT (\inner -> listen inner >>= \((a, s), w) -> return ((a, w), s)) m
  pass m = SS.mapStateT (\inner -> pass (inner >>= \((a, f), s) -> return ((a, s), f))) m
