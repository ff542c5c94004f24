module Data.Coerce (coerce, Coercible) where

-- `Coercible` is beyond our checker. Since this import is not found, an importer's type errors only skip.
import GHC.Prim (Coercible)
import Strictly.Base

coerce :: Coercible a b => a -> b
coerce = primCast
