module Data.Bool (Bool(..), (&&), (||), not, otherwise, bool) where

import Strictly.Base

bool :: a -> a -> Bool -> a
bool no yes test = if test then yes else no
