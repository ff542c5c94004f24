module Data.Tuple (fst, snd, curry, uncurry, swap, Solo(Solo, MkSolo), getSolo) where

import Strictly.Base

swap :: (a, b) -> (b, a)
swap (a, b) = (b, a)
