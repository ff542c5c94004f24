module Data.Kind (Type, Constraint, FUN) where
