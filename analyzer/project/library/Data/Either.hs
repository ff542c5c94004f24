module Data.Either (Either(..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight) where

import Strictly.Base

lefts :: [Either a b] -> [a]
lefts list = [x | Left x <- list]

rights :: [Either a b] -> [b]
rights list = [x | Right x <- list]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (e : es) = let (as, bs) = partitionEithers es in case e of { Left a -> (a : as, bs); Right b -> (as, b : bs) }

isLeft :: Either a b -> Bool
isLeft e = case e of { Left _ -> True; _ -> False }

isRight :: Either a b -> Bool
isRight e = case e of { Left _ -> False; _ -> True }

fromLeft :: a -> Either a b -> a
fromLeft other e = case e of { Left x -> x; _ -> other }

fromRight :: b -> Either a b -> b
fromRight other e = case e of { Right x -> x; _ -> other }
