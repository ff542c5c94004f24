module Control.Monad.Trans.Reader (
  Reader, reader, runReader, mapReader, withReader, ReaderT(..), mapReaderT, withReaderT, ask, local, asks,
  liftCallCC, liftCatch) where

import Control.Monad.Trans
import Data.Functor.Identity
import Strictly.Base

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}
type Reader r = ReaderT r Identity

reader :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (\r -> return (f r))

runReader :: Reader r a -> r -> a
runReader m r = runIdentity (runReaderT m r)

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f m = ReaderT (\r -> f (runReaderT m r))

withReader :: (q -> r) -> Reader r a -> Reader q a
withReader = withReaderT

withReaderT :: (q -> r) -> ReaderT r m a -> ReaderT q m a
withReaderT f m = ReaderT (\q -> runReaderT m (f q))

ask :: Monad m => ReaderT r m r
ask = ReaderT (\r -> return r)

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

asks :: Monad m => (r -> a) -> ReaderT r m a
asks = reader

instance Functor m => Functor (ReaderT r m) where
  fmap f m = mapReaderT (fmap f) m
  x <$ m = mapReaderT (x <$) m

instance Applicative m => Applicative (ReaderT r m) where
  pure a = ReaderT (\_ -> pure a)
  m <*> n = ReaderT (\r -> runReaderT m r <*> runReaderT n r)
  m *> n = ReaderT (\r -> runReaderT m r *> runReaderT n r)
  m <* n = ReaderT (\r -> runReaderT m r <* runReaderT n r)
  liftA2 f m n = ReaderT (\r -> liftA2 f (runReaderT m r) (runReaderT n r))

instance Monad m => Monad (ReaderT r m) where
  m >>= k = ReaderT (\r -> runReaderT m r >>= \a -> runReaderT (k a) r)
  (>>) = (*>)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = lift (fail message)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  m <|> n = ReaderT (\r -> runReaderT m r <|> runReaderT n r)

instance MonadPlus m => MonadPlus (ReaderT r m) where
  mzero = lift mzero
  mplus m n = ReaderT (\r -> mplus (runReaderT m r) (runReaderT n r))

instance MonadTrans (ReaderT r) where
  lift m = ReaderT (\_ -> m)

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = lift (liftIO action)
