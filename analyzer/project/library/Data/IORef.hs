module Data.IORef (
  IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef', atomicModifyIORef, atomicModifyIORef',
  atomicWriteIORef, mkWeakIORef) where

import Strictly.Base

newIORef :: a -> IO (IORef a)
newIORef = primNewReference

readIORef :: IORef a -> IO a
readIORef = primReadReference

writeIORef :: IORef a -> a -> IO ()
writeIORef = primWriteReference

modifyIORef :: IORef a -> (a -> a) -> IO ()
modifyIORef reference f = readIORef reference >>= \old -> writeIORef reference (f old)

modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef' reference f = readIORef reference >>= \old -> writeIORef reference $! f old
