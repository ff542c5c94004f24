-- FLAVOUR is Lazy or Strict, and LAZILY a tilde or nothing.
module Control.Monad.Trans.State.FLAVOUR (
  State, state, runState, evalState, execState, mapState, withState, StateT(..), evalStateT, execStateT, mapStateT,
  withStateT, get, put, modify, modify', gets, modifyM, modifyM', liftCallCC, liftCallCC', liftCatch, liftListen,
  liftPass) where

import Control.Monad.Trans
import Data.Functor.Identity
import Strictly.Base

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}
type State s = StateT s Identity

state :: Monad m => (s -> (a, s)) -> StateT s m a
state f = StateT (\s -> return (f s))

runState :: State s a -> s -> (a, s)
runState m s = runIdentity (runStateT m s)

evalState :: State s a -> s -> a
evalState m s = fst (runState m s)

execState :: State s a -> s -> s
execState m s = snd (runState m s)

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT m s = runStateT m s >>= \ LAZILY(a, _) -> return a

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT m s = runStateT m s >>= \ LAZILY(_, t) -> return t

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f m = mapStateT (fmap f) m

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f m = StateT (\s -> f (runStateT m s))

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f m = StateT (\s -> runStateT m (f s))

get :: Monad m => StateT s m s
get = StateT (\s -> return (s, s))

put :: Monad m => s -> StateT s m ()
put s = StateT (\_ -> return ((), s))

modify :: Monad m => (s -> s) -> StateT s m ()
modify f = StateT (\s -> return ((), f s))

modify' :: Monad m => (s -> s) -> StateT s m ()
modify' f = get >>= \s -> put $! f s

gets :: Monad m => (s -> a) -> StateT s m a
gets f = StateT (\s -> return (f s, s))

instance Functor m => Functor (StateT s m) where
  fmap f m = StateT (\s -> fmap (\ LAZILY(a, t) -> (f a, t)) (runStateT m s))

instance Monad m => Applicative (StateT s m) where
  pure a = StateT (\s -> return (a, s))
  m <*> n = StateT (\s -> runStateT m s >>= \ LAZILY(f, t) -> runStateT n t >>= \ LAZILY(a, u) -> return (f a, u))
  m *> n = m >>= \_ -> n

instance Monad m => Monad (StateT s m) where
  m >>= k = StateT (\s -> runStateT m s >>= \ LAZILY(a, t) -> runStateT (k a) t)

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (\_ -> fail message)

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  m <|> n = StateT (\s -> mplus (runStateT m s) (runStateT n s))

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadTrans (StateT s) where
  lift m = StateT (\s -> m >>= \a -> return (a, s))

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)
