-- FLAVOUR is Lazy or Strict, and LAZILY a tilde or nothing.
module Control.Monad.Trans.Writer.FLAVOUR (
  Writer, writer, runWriter, execWriter, mapWriter, WriterT(..), execWriterT, mapWriterT, tell, listen, listens, pass,
  censor, liftCallCC, liftCatch) where

import Control.Monad.Trans
import Data.Functor.Identity
import Strictly.Base

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}
type Writer w = WriterT w Identity

writer :: Monad m => (a, w) -> WriterT w m a
writer pair = WriterT (return pair)

runWriter :: Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

execWriter :: Writer w a -> w
execWriter m = snd (runWriter m)

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \ LAZILY(_, w) -> return w

mapWriter :: ((a, w) -> (b, v)) -> Writer w a -> Writer v b
mapWriter f m = mapWriterT (fmap f) m

mapWriterT :: (m (a, w) -> n (b, v)) -> WriterT w m a -> WriterT v n b
mapWriterT f m = WriterT (f (runWriterT m))

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen m = listens id m

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f m = WriterT (runWriterT m >>= \ LAZILY(a, w) -> return ((a, f w), w))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass m = WriterT (runWriterT m >>= \ LAZILY((a, f), w) -> return (a, f w))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f m = WriterT (runWriterT m >>= \ LAZILY(a, w) -> return (a, f w))

instance Functor m => Functor (WriterT w m) where
  fmap f m = mapWriterT (fmap (\ LAZILY(a, w) -> (f a, w))) m

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure a = WriterT (pure (a, mempty))
  m <*> n = WriterT (liftA2 (\ LAZILY(f, v) LAZILY(a, w) -> (f a, mappend v w)) (runWriterT m) (runWriterT n))

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= k = WriterT (runWriterT m >>= \ LAZILY(a, v) -> runWriterT (k a) >>= \ LAZILY(b, w) -> return (b, mappend v w))

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  m <|> n = WriterT (runWriterT m <|> runWriterT n)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where
  mzero = WriterT mzero
  mplus m n = WriterT (mplus (runWriterT m) (runWriterT n))

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (m >>= \a -> return (a, mempty))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)
