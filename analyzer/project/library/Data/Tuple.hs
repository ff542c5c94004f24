module Data.Tuple (fst, snd, curry, uncurry, swap, Solo(Solo, MkSolo), getSolo) where

import Strictly.Base

swap :: (a, b) -> (b, a)
swap (a, b) = (b, a)

{-# BUILTIN SINCE 9.2 Solo #-}
{-# BUILTIN SINCE 9.6 MkSolo #-}
{-# BUILTIN SINCE 9.8 getSolo #-}
