module Data.Function (id, const, (.), flip, ($), (&), on, fix, applyWhen) where

import Strictly.Base

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
x & f = f x

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine f x y = combine (f x) (f y)

{-# BUILTIN SINCE 9.6 applyWhen #-}
