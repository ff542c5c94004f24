module Data.Eq (Eq(..)) where

import Strictly.Base
