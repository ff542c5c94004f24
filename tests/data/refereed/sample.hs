{-# LANGUAGE BangPatterns, DeriveTraversable, FlexibleContexts, FlexibleInstances, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE LambdaCase, MultiWayIf, ScopedTypeVariables, TupleSections, ViewPatterns #-}
import Control.Applicative (liftA2, (<|>))
import Control.Exception (SomeException, catch, evaluate)
import Control.Monad
import Control.Monad.Reader (Reader, ReaderT (..), ask, local, reader, runReader)
import Control.Monad.State (State, StateT (..), evalState, execState, get, gets, modify, modify', put, runState, state)
import Control.Monad.Writer (Writer, WriterT (..), runWriter, tell, writer)
import Data.Complex (Complex ((:+)))
import Data.Foldable (foldl', foldr', toList)
import Data.Functor.Identity (Identity (..))
import Data.List (insert, intersperse, isPrefixOf, nub, partition, sort, sortBy, tails)
import Data.List.NonEmpty (NonEmpty ((:|)))
import Data.Maybe
import Data.Monoid (All (..), Any (..), Dual (..), First (..), Last (..), Product (..), Sum (..))
import Data.Ord (Down (..), comparing)
import System.IO (BufferMode (BlockBuffering), hFlush, hSetBuffering, stdout)

-- Case 0
f0a :: (Bool -> Bool)
f0a x1 = True
f0a x2 = True
f0a (x3@x4) = False
f0a x5 = False where (False {}) = ((foldl ((\_ -> (\x6 -> False)) :: (Bool -> (Bool -> Bool))) x5 (Leaf :: (Tree Bool))) :: Bool)
f0b :: (Double -> (Char -> ((Maybe Bool) -> (Maybe Bool))))
f0b _ 'λ' (Just True) = (case ((\_ -> (x7 (Nothing :: (Maybe Double)) (1 :: Int))) :: (Int -> (Box Int))) of (!(!_)) -> (Just True)) where x7 (Just (!1)) x8 | 9223372036854775807 <- x8 = (Box x8) | 1 <- x8 = (Box x8)
                                                                                                                                           x7 x9 x10 = (foldl' ((\(x11@(Box x12)) -> (\x13 -> x11)) :: ((Box Int) -> (Int -> (Box Int)))) (Box x10) ([] :: [Int]))
f0b x14 'a' (Just x15) = (do { !x16 <- (Nothing :: (Maybe Double)); (fmap ((\True -> x15) :: (Bool -> Bool)) ((Just x15) :: (Maybe Bool))) })
f0b 1 'b' _ = (do { _ <- ((Just 0) :: (Maybe Int)); Nothing })
f0b (-2.5) 'a' (Just x17) = (Nothing <|> (do { x18 <- ((Just x17) :: (Maybe Bool)); Nothing }))
try_f0a = table "f0a" (feed [f0a :: (Bool -> Bool)] 10 inputs0)
try_f0b = table "f0b" (feed (feed (feed [f0b :: (Double -> (Char -> ((Maybe Bool) -> (Maybe Bool))))] 4 inputs1) 4 inputs2) 4 inputs3)

-- Case 1
f1a :: (Chain -> ((Step [[Int]]) -> (Step [[Int]])))
f1a (Link _ _) x1 = (if False then x1 else x1)
f1a (!x2) _ = (foldl' ((\x3 -> (\(~(Link x4 (!x5))) -> x3)) :: ((Step [[Int]]) -> (Chain -> (Step [[Int]])))) (Step (\x6 -> (((x6 : []) : []), x6))) ((0, x2) :: (Int, Chain)))
try_f1a = table "f1a" (feed (map runStep (feed (feed [f1a :: (Chain -> ((Step [[Int]]) -> (Step [[Int]])))] 4 inputs4) 4 inputs5)) 4 inputs6)

-- Case 2
f2a :: (Bool -> Vague)
f2a _ | LT <- (GT :: Ordering) = (pick (Nothing :: (Maybe Bool)) 1 undefined) | False, False = (case ((\x1 -> x1) :: (Int -> Int)) of { x2 -> undefined; x3 -> 2; x4 -> 1 })
f2a x5 = (Vague (fst (runStep (Step (\x6 -> (x6, x6))) (0 :: Int))))
try_f2a = table "f2a" (feed [f2a :: (Bool -> Vague)] 10 inputs0)

-- Case 3
f3a :: forall q. (Num q, Ord q) => ([q] -> (Shape -> (q -> q)))
f3a (~x1) x2 x3 = (max (case x2 of (Disc { width = (~x4) }) -> x3) (case x3 of 1 -> x3))
f3b :: ((Bool, Bool, [Int]) -> (Bool, Bool, [Int]))
f3b (x5, (~x6), _) = (((\True -> (False, x5, [])) :: (Bool -> (Bool, Bool, [Int]))) . ((\x7 -> (case ((Just []) :: (Maybe [Int])) of (~Nothing) -> x5)) :: ((Maybe [Int]) -> Bool)) $ ((case (False :: Bool) of { (False {}) -> (Just []) }) :: (Maybe [Int])))
f3b x8 | (not False || False && ((3, False, False) :: (Int, Bool, Bool)) /= ((1, True, False) :: (Int, Bool, Bool))), ((True {}), (!False), (!x9)) <- ((maximum ([] :: [(Bool, Bool, [Int])])) :: (Bool, Bool, [Int])) = (case (undefined :: Bool) of _ -> x8
                                                                                                                                                                                                                                                      (True {}) -> x8
                                                                                                                                                                                                                                                      x10 -> x8)
try_f3a = table "f3a" (feed (feed (feed [f3a :: ([Int] -> (Shape -> (Int -> Int)))] 4 inputs7) 4 inputs8) 4 inputs6)
try_f3b = table "f3b" (feed [f3b :: ((Bool, Bool, [Int]) -> (Bool, Bool, [Int]))] 10 inputs9)

-- Case 4
f4a :: forall p. (p -> Handler)
f4a (!_) = (seq (`asTypeOf` ((Box 1) :: (Box Int))) (case ((\x1 -> EQ) :: (Int -> Ordering)) of { x2 -> (Handler (\3 -> 0) 0) }))
f4a x3 = (let x4 x5 x6 = (let { _ = ([] :: [[Int]]); (x7@x8) = x5 } in x8)
              x4 x9 x10 = (runReader (reader undefined) (1 :: Int)) in (if False then (Handler (\1 -> 0) 1) else (Handler (\_ -> (-1)) 0)))
f4a x11 = (let x12 :: (p -> (p -> p))
               x12 x13 x14 = (pick True x11 x14)
               x12 x15 x16 = (foldr ((\x17 -> (\x18 -> x16)) :: (p -> (p -> p))) undefined ([] :: [p])) in (if False then (Handler (\_ -> 9223372036854775807) 3) else (Handler (\x19 -> x19) 18446744073709551617)))
f4b :: ((Either Int Int) -> ((Handler, Bool, Bool) -> ((Box Int) -> (Either Int Int))))
f4b x20 x21 x22 = ((`const` ((if False then x23 else x20) :: (Either Int Int))) (case ((1, undefined, []) :: (Int, Bool, [Int])) of (x25@(!((!(-9223372036854775808)), (!_), (x26 : x27)))) -> (((\x28 -> x20) :: (Int -> (Either Int Int))) $ x26))) where x23 = ((const x20 ((let { _ = ((Left 0) :: (Either Int Int)); x24 = x21 } in x24) :: (Handler, Bool, Bool))) :: (Either Int Int))
f4c :: (Int -> Bool)
f4c _ = (if | False -> False | undefined -> False)
f4c x29 = (case (Dot :: Shape) of { Dot -> False; _ -> False }) where { x30 :: (Shape -> Int); x30 (Disc _) | 18446744073709551617 <- x29, False = x29; x30 x31 = (- x29 + x29 * x29 - 1) }
try_f4a = table "f4a" (feed [f4a :: (Int -> Handler)] 10 inputs6)
try_f4b = table "f4b" (feed (feed (feed [f4b :: ((Either Int Int) -> ((Handler, Bool, Bool) -> ((Box Int) -> (Either Int Int))))] 4 inputs10) 4 inputs11) 4 inputs12)
try_f4c = table "f4c" (feed [f4c :: (Int -> Bool)] 10 inputs6)

-- Case 5
f5a :: forall q. (Num q, Ord q) => (q -> (q -> ([q] -> q)))
f5a 0 1 x1 = (foldl ((\1 -> (\x2 -> x2)) :: (q -> (q -> q))) 1 ((Box 0) :: (Box q)))
f5a 1 _ [_, 0] | (~True) <- (((2 :: Vague) >= (0 :: Vague)) :: Bool), (case (False :: Bool) of { False -> False; False -> False; x3 -> x3 }) = (negate undefined)
f5a 1 1 (~(!x4)) | _ <- ((False || False) :: Bool), (unwrap (Wrap False)) = (case (0 :: q) of { _ -> 0; x5 -> x5; _ -> 1 })
class Cf0b5 a where f5b :: a -> ((Half (Box Int) [Int]) -> (Half (Box Int) [Int]))
instance Cf0b5 [Bool] where
  (~x6) `f5b` ((Box x7) :* (x8 : x9)) = (case x6 of x10 -> (foldl ((\(x11 :* x12) -> (\18446744073709551617 -> (x11 :* x9))) :: ((Half (Box Int) [Int]) -> (Int -> (Half (Box Int) [Int])))) ((Box x7) :* x9) x9))
  f5b [] ((x13@(~(Box x14))) :* x15) = (let { 0 = x14; _ = x15 } in (x13 :* x15))
try_f5a = table "f5a" (feed (feed (feed [f5a :: (Int -> (Int -> ([Int] -> Int)))] 4 inputs6) 4 inputs6) 4 inputs7)
try_f5b = table "f5b" (feed (feed [f5b :: ([Bool] -> ((Half (Box Int) [Int]) -> (Half (Box Int) [Int])))] 7 inputs13) 7 inputs14)

-- Case 7
f7a :: ((Reader Int [Shape]) -> (Reader Int [Shape]))
f7a = x1 where
  x1 x2 = (x2 `seq` x2)
  x1 _ = (mapM_ ((\x3 -> (reader (\x4 -> (x4, True)))) :: ([Handler] -> (Reader Int (Int, Bool)))) ((let { limit = 9223372036854775807 } in if limit + 1 > limit then undefined else (3, ((Handler (\x5 -> x5) (-1)) : undefined))) :: (Int, [Handler])) >> (reader (\x6 -> [])))
  x1 x7 = (sequence (case ((reader (\_ -> [])) :: (Reader Int [Shape])) of x8 -> []
                                                                           x9 -> ((reader undefined) : [])))
f7b :: (Int -> Int)
f7b = (False `seq` (const (-9223372036854775808)))
f7c :: ((Reader Int [Shape]) -> ([Int] -> (Box Nat)))
f7c = (\case x22 -> (let { limit = 9223372036854775807 } in if limit + 1 > limit then (\_ -> (Box 1)) else (\(~x23) -> (do { ((Box x23) :: (Box [Int])); let { x24 = x22 }; (Box 1) })))
             (~x25) -> (const (Box 1)))
try_f7a = table "f7a" (feed (map runReader (feed [f7a :: ((Reader Int [Shape]) -> (Reader Int [Shape]))] 7 inputs15)) 7 inputs6)
try_f7b = table "f7b" (feed [f7b :: (Int -> Int)] 10 inputs6)
try_f7c = table "f7c" (feed (feed [f7c :: ((Reader Int [Shape]) -> ([Int] -> (Box Nat)))] 7 inputs15) 7 inputs7)

-- Case 8
f8a :: forall q. (Num q, Ord q) => (q -> q)
f8a 0 = ((([] :* []) :: (Half [Int] [Int])) `seq` (foldl ((\x1 -> (\x2 -> x1)) :: (q -> (Colour -> q))) 1 (((-9223372036854775808), Red) :: (Int, Colour))))
try_f8a = table "f8a" (feed [f8a :: (Double -> Double)] 10 inputs1)

-- Case 10
class Cf0a10 a where f10a :: a -> ((Reader Int Vague) -> (Int -> Int))
instance Cf0a10 (Tree Int) where
  f10a (Node {}) x1 3 = (maximum ((foldr ((\x2 -> (\(~(~x3)) -> x3)) :: ((Reader Int Vague) -> ((Tree Int) -> (Tree Int)))) Leaf ((Box x1) :: (Box (Reader Int Vague)))) :: (Tree Int)))
  f10a Leaf x4 0 = (signum 1)
  f10a (~x5) x6 x7 = (handler ((Handler (\x8 -> x8) 0) :: Handler) ((let { twice y = y + y } in twice x7 + length (show (twice 0.5))) :: Int))
f10b :: (Int -> ((Half Int Int) -> (Half Int Int)))
f10b x9 x10 = ((sum ((let { (0 :* 0) = x10 } in (Box 1)) :: (Box Int))) :* (case x9 of 1 -> (if null (show x10) then x9 else x9)
                                                                                       _ -> (((\x11 -> x9) :: ((State Int Int) -> Int)) ((state (\x12 -> (x12, x12))) :: (State Int Int)))))
try_f10a = table "f10a" (feed (feed (feed [f10a :: ((Tree Int) -> ((Reader Int Vague) -> (Int -> Int)))] 4 inputs16) 4 inputs17) 4 inputs6)
try_f10b = table "f10b" (feed (feed [f10b :: (Int -> ((Half Int Int) -> (Half Int Int)))] 7 inputs6) 7 inputs18)

-- Case 11
class Cf0a11 a where f11a :: a -> ([(Int, Bool)] -> Bool)
instance Cf0a11 (Box [Int]) where
  (x1@(Box x2)) `f11a` (_ : [x3, x4]) = (minBound)
  f11a (Box _) [] = (not (((\1 -> False) :: (Integer -> Bool)) $! (1 :: Integer)) || (case (End :: Chain) of { _ -> undefined; x5 -> False }) && ((Just False) :: (Maybe Bool)) /= (Nothing :: (Maybe Bool)))
  f11a x6 x7 = (((case ([] :: [Int]) of x8 -> ((1, False) : x7)
                                        x9 -> x7
                                        (~x10) -> x7) :: [(Int, Bool)]) < x7)
try_f11a = table "f11a" (feed (feed [f11a :: ((Box [Int]) -> ([(Int, Bool)] -> Bool))] 7 inputs19) 7 inputs20)

-- Case 12
f12a :: ((Half Int Colour) -> ((Int, Int) -> Chain))
f12a (~x1) x2 = (min End End)
f12b :: (Int -> ((Wrap [Bool]) -> ((State Int Int) -> (State Int Int))))
f12b = (((((case ((Wrap False) :: (Wrap Bool)) of (Wrap { unwrap = x12 }) -> (\(~(~True)) -> (\x13 -> (\x14 -> undefined)))
                                                  x15 -> (\x16 -> (\x17 -> (\_ -> (\x18 -> x18))))) :: (Bool -> ([Char] -> ((Wrap [Bool]) -> ((State Int Int) -> (State Int Int)))))) $! False) :: ([Char] -> ((Wrap [Bool]) -> ((State Int Int) -> (State Int Int))))) . ((\case x19 -> "1") :: (Int -> [Char])))
f12c :: (Char -> Int)
f12c x20 = (gcd ((execState ((state undefined) :: (State Int Char)) (1 :: Int)) + (fromIntegral ((case ((1, False) :: (Age, Bool)) of ((!x21), True) -> 1
                                                                                                                                      ((Age {}), x22) -> 0
                                                                                                                                      (!x23) -> 1) :: Integer))) ((let { x24 = (((\x25 -> x25) : ((\x26 -> x26) : [])) :: [(Int -> Int)]) } in 1) * (foldr ((\x27 -> (\x28 -> 1)) :: (Char -> (Int -> Int))) 2 (undefined :: (Either Int Char)))))
f12c x29 = (handler ((let { (!(~'a')) = ((runReader (reader (\x30 -> x29)) (1 :: Int)) :: Char) } in (fst (((Handler (\0 -> 9223372036854775807) 1), 'λ') :: (Handler, Char)))) :: Handler) ((- 1 + 0 * 3 - 0) :: Int))
try_f12a = table "f12a" (feed (feed [f12a :: ((Half Int Colour) -> ((Int, Int) -> Chain))] 7 inputs21) 7 inputs22)
try_f12b = table "f12b" (feed (map runState (feed (feed (feed [f12b :: (Int -> ((Wrap [Bool]) -> ((State Int Int) -> (State Int Int))))] 3 inputs6) 3 inputs23) 3 inputs24)) 3 inputs6)
try_f12c = table "f12c" (feed [f12c :: (Char -> Int)] 10 inputs2)

-- Case 14
f14a :: forall q. (Num q, Ord q) => (q -> (([Int], Int) -> (Integer -> Int)))
f14a 0 ((x1 : x2), 18446744073709551617) 0 = (case (False :: Bool) of False -> x1
                                                                      x3 -> x1) where { [1] = ((sort x2) :: [Int]) }
f14a x4 ([x5, _], (~_)) x6 | (x4 == x4) = (foldl' ((\x7 -> (\x8 -> 0)) :: (Int -> (Integer -> Int))) x5 ((Right x6) :: (Either Int Integer)))
f14a x9 _ x10 = (last [])
try_f14a = table "f14a" (feed (feed (feed [f14a :: (Double -> (([Int], Int) -> (Integer -> Int)))] 4 inputs1) 4 inputs25) 4 inputs26)

-- Case 15
f15a :: (Integer -> ((Writer [Int] Int) -> ((Reader Int Chain) -> [Int])))
f15a 0 (~(x1@(~x2))) x3 = (((fmap ((\x4 -> x2) :: ((Writer [Int] Int) -> (Writer [Int] Int))) ([] :: [(Writer [Int] Int)])) :: [(Writer [Int] Int)]) *> (curry ((\x5 -> []) :: ((Int, [Int]) -> [Int])) (undefined :: Int) ([] :: [Int])))
f15a 0 x6 x7 = (((liftA2 ((\x8 -> (\LT -> x7)) :: ((Reader Int Chain) -> (Ordering -> (Reader Int Chain)))) ([] :: [(Reader Int Chain)]) ((LT : (LT : [])) :: [Ordering])) :: [(Reader Int Chain)]) >>= ((case x6 of { x9 -> (\x10 -> []); x11 -> (\(!x12) -> (1 : (1 : undefined))) }) :: ((Reader Int Chain) -> [Int])))
f15a x13 x14 x15 = (max ([y | x16 <- ([] :: [(State Int Ordering)]), False, let { y = 1 }]) [])
f15b :: (Shape -> (Bool -> ((Writer [Int] Int) -> Bool)))
f15b (x17@_) False x18 = ((Dot :: Shape) == ((case x18 of x19 -> Dot
                                                          _ -> x17
                                                          x20 -> x17) :: Shape))
f15b x21 x22 x23 = (case x22 of { False -> x22; x24 -> x24 })
f15c :: ([Double] -> ((Writer [Int] Int) -> Bool))
f15c = (either (undefined :: ([Int] -> ([Double] -> ((Writer [Int] Int) -> Bool)))) ((maybe (\x41 -> (\[] -> (\x42 -> True))) ((\x43 -> (\x44 -> (\_ -> undefined))) :: (Double -> ((Box Int) -> ([Double] -> ((Writer [Int] Int) -> Bool))))) (Nothing :: (Maybe Double))) :: ((Box Int) -> ([Double] -> ((Writer [Int] Int) -> Bool)))) ((let x45 :: ((Half [Int] Int) -> (Maybe Bool))
                                                                                                                                                                                                                                                                                                                                                x45 _ = (lookup ((undefined :: [Int]) < (undefined :: [Int])) (((False, False) : []) :: [(Bool, Bool)])) in (if False then (Left []) else (Left []))) :: (Either [Int] (Box Int))))
try_f15a = table "f15a" (feed (feed (feed [f15a :: (Integer -> ((Writer [Int] Int) -> ((Reader Int Chain) -> [Int])))] 4 inputs26) 4 inputs27) 4 inputs28)
try_f15b = table "f15b" (feed (feed (feed [f15b :: (Shape -> (Bool -> ((Writer [Int] Int) -> Bool)))] 4 inputs8) 4 inputs0) 4 inputs27)
try_f15c = table "f15c" (feed (feed [f15c :: ([Double] -> ((Writer [Int] Int) -> Bool))] 7 inputs29) 7 inputs27)

-- Case 17
f17a :: (Double -> Double)
f17a 1 = (case (False :: Bool) of False -> 1
                                  x1 -> 0)
f17a 1 = (subtract 1e308 1)
try_f17a = table "f17a" (feed [f17a :: (Double -> Double)] 10 inputs1)

-- Case 19
f19a :: forall p. (p -> ([p] -> (p -> p)))
f19a (~x1) (!x2) _ | x3 <- (((`const` x1) x1) :: p) = (case x2 of (~_) -> x1
                                                                  [] -> x1
                                                                  x4 -> x3)
f19a x5 x6 x7 = (maybe x5 ((\x8 -> x5) :: (p -> p)) ((case x7 of x9 -> undefined
                                                                 (!x10) -> Nothing) :: (Maybe p)))
try_f19a = table "f19a" (feed (feed (feed [f19a :: (Int -> ([Int] -> (Int -> Int)))] 4 inputs6) 4 inputs7) 4 inputs6)

-- Case 20
f20a :: (Age -> Age)
f20a = x1 where
  x1 1 | (False || True), True <- ((((Account 0 False []) :: Account) `seq` False) :: Bool) = (let x2 :: (Handler -> (Either Int Int))
                                                                                                   x2 x3 = (evalState (state (\_ -> ((Left 1), 0))) (1 :: Int))
                                                                                                   x2 _ = (let { True = (False :: Bool) } in (Left 9223372036854775807)) in 0)
  x1 (Age x4) = (let x5 :: (Word -> (Int -> (Either Int Int)))
                     (!0) `x5` _ = (case x4 of x6 -> (Left x4)
                                               x7 -> (Left x4))
                     x5 (~(~_)) 9223372036854775807 | False, False = (Right x4) in (Age x4))
  x1 x8 = (case x8 of { (Age 1) -> x8; (Age _) -> x8; _ -> x8 }) where (-9223372036854775808) = ((let x9 1 (Age 0) | True, x10 <- (False :: Bool) = x8 in 0) :: Int)
f20b :: (Integer -> (Int -> [Int]))
_ `f20b` x11 = (foldl ((\(~(x12 : x13)) -> (\(!_) -> x13)) :: ([Int] -> ((Reader Int Bool) -> [Int]))) (x11 : (1 : (x11 : (1 : [])))) ((Left x11) :: (Either Int (Reader Int Bool))))
f20b x14 (!x15) = ((take 3 [x15, x15 .. x15]) ++ undefined)
f20c :: ((Int -> Int) -> ([Bool] -> [Bool]))
f20c = (\x18 -> (case ((x18 (1 :: Int)) :: Int) of (-1) -> (\x19 -> x19)
                                                   0 -> (\(x20 : x21) -> [])))
try_f20a = table "f20a" (feed [f20a :: (Age -> Age)] 10 inputs30)
try_f20b = table "f20b" (feed (feed [f20b :: (Integer -> (Int -> [Int]))] 7 inputs26) 7 inputs6)
try_f20c = table "f20c" (feed (feed [f20c :: ((Int -> Int) -> ([Bool] -> [Bool]))] 7 inputs31) 7 inputs13)

-- Case 22
f22a :: ((State Int Int) -> ((State Int Int) -> (State Int Int)))
f22a = (case ((concatMap ((\x16 -> []) :: (() -> [Int])) (Nothing :: (Maybe ()))) :: [Int]) of _ -> (((((\x17 -> (\x18 -> (\x19 -> (\_ -> x19)))) :: ((Int -> Account) -> (Bool -> ((State Int Int) -> ((State Int Int) -> (State Int Int)))))) $ ((\x20 -> (Account x20 False [])) :: (Int -> Account))) :: (Bool -> ((State Int Int) -> ((State Int Int) -> (State Int Int))))) False))
f22b _ = (0 + (((sum ((9223372036854775807, 1) :: (Int, Int))) + 0) ^ (((negate 0) :: Int) `rem` 3)))
try_f22a = table "f22a" (feed (map runState (feed (feed [f22a :: ((State Int Int) -> ((State Int Int) -> (State Int Int)))] 4 inputs24) 4 inputs24)) 4 inputs6)
try_f22b = table "f22b" (feed [f22b :: (Int -> Int)] 10 inputs6)

-- Case 24
f24a :: forall q. (Num q, Ord q) => ([q] -> (q -> ((Maybe Bool) -> (Maybe Bool))))
f24a _ x1 _ | (let { 0 = x1 } in False), (case ((False :* True) :: (Half Bool Bool)) of x2 -> False
                                                                                        x3 -> False) = (do { x4 <- (undefined :: (Maybe q)); (do { x5 <- ((Just x1) :: (Maybe q)); !x6 <- (Nothing :: (Maybe q)); return False }) })
f24a (~(1 : [_])) 1 (!_) = (lookup ((Box (-0.0)) :: (Box Double)) ((case ([] :: [Bool]) of { _ -> (((Box 0.1), False) : []); (~[]) -> (((Box 0), True) : []); x7 -> (undefined : []) }) :: [((Box Double), Bool)]))
try_f24a = table "f24a" (feed (feed (feed [f24a :: ([Double] -> (Double -> ((Maybe Bool) -> (Maybe Bool))))] 4 inputs29) 4 inputs1) 4 inputs3)

-- Case 26
f26a :: ((Maybe (Box Int)) -> ((Reader Int Bool) -> ((Box Int), Bool)))
Nothing `f26a` _ = (if False then ((Box 0), False) else ((Box 9223372036854775807), False))
f26a x1 x2 = (maybe ((Box 1), False) ((\False -> ((Box (-9223372036854775808)), False)) :: (Bool -> ((Box Int), Bool))) (Nothing :: (Maybe Bool)))
try_f26a = table "f26a" (feed (feed [f26a :: ((Maybe (Box Int)) -> ((Reader Int Bool) -> ((Box Int), Bool)))] 7 inputs32) 7 inputs33)

-- Case 27
f27a :: forall p. (p -> (State Int Int))
f27a x1 | (x1 `seq` True), let { (_ : []) = ((if False then [] else []) :: [[Int]]) } = (do { x2 <- ((state (\x3 -> (x1, 0))) :: (State Int p)); (state (\x4 -> (x4, x4))) })
f27a x5 | False, False = undefined | otherwise = undefined where x6 = ((flip ((\(~x7) -> (\x8 -> undefined)) :: (p -> (p -> p))) x5 x5) :: p)
class Cf0b27 a where f27b :: a -> (Vague -> Vague)
instance Cf0b27 [Int] where
  f27b [] (Vague x9) = (blank)
  f27b (!x10) _ = ((fst ((1, (Step (\x11 -> (Red, (-1))))) :: (Vague, (Step Colour)))) + (sum ((1, 0) :: (Int, Vague))))
  f27b x12 (Vague 0) = (negate 1)
  f27b x13 x14 | _ <- x14 = x14 | otherwise = x14 where (Vague _) = ((let (Vague 1) = x14 in x14) :: Vague)
try_f27a = table "f27a" (feed (map runState (feed [f27a :: (Int -> (State Int Int))] 7 inputs6)) 7 inputs6)
try_f27b = table "f27b" (feed (feed [f27b :: ([Int] -> (Vague -> Vague))] 7 inputs7) 7 inputs34)

-- Case 30
f30a :: ([Char] -> ([Char] -> (Bool -> Bool)))
f30a (_ : (!_)) (x1@x2) (!x3) = (succ x3)
f30a x4 x5 _ = (x4 == x4)
f30b :: ([Int] -> (Age -> ([Int] -> [Int])))
f30b _ x6 [] = (reverse [])
f30b (x7 : []) _ (~[_, (~_)]) = (take 3 [x7 .. x7])
f30b x8 x9 x10 = (foldMap ((\(x11 : x12) -> x10) :: ([Int] -> [Int])) ((((\x13 -> (Left 1)) :: ([Int] -> (Either Int [Int]))) $! x10) :: (Either Int [Int])))
try_f30a = table "f30a" (feed (feed (feed [f30a :: ([Char] -> ([Char] -> (Bool -> Bool)))] 4 inputs35) 4 inputs35) 4 inputs0)
try_f30b = table "f30b" (feed (feed (feed [f30b :: ([Int] -> (Age -> ([Int] -> [Int])))] 4 inputs7) 4 inputs30) 4 inputs7)

-- Case 34
f34a :: (Account -> (Reader Int (Either Int Word)))
f34a _ = (traverse ((\case (True :* False) -> (reader (\x1 -> 0))) :: ((Half Bool Bool) -> (Reader Int Word))) ((do { ((Left 1) :: (Either Int [Int])); let { ((reverse -> (x2@_)), True) = (([], False) :: ([Int], Bool)) }; (Left 2) }) :: (Either Int (Half Bool Bool))))
f34b :: (Double -> Double)
f34b (!x3) = (if (seq (x3 `asTypeOf`) False) then (case (0 :: Integer) of (-9223372036854775809) -> x3
                                                                          x4 -> x3) else (pick (0 :: Int) x3 x3)) where (!1) = ((sqrt ((max 0 x3) :: Double)) :: Double)
try_f34a = table "f34a" (feed (map runReader (feed [f34a :: (Account -> (Reader Int (Either Int Word)))] 7 inputs36)) 7 inputs6)
try_f34b = table "f34b" (feed [f34b :: (Double -> Double)] 10 inputs1)

-- Case 35
f35a :: forall q. (Num q, Ord q) => ([q] -> ([q] -> ([q] -> q)))
f35a (!x1) (0 : (x2 : x3)) x4 = (case x2 of (!1) -> x2
                                            x5 -> x5)
f35a (1 : []) (x6 : (x7@(!(x8 : x9)))) (!(x10@(x11@_))) = (x8 `seq` (x6 - x8))
f35a [2] x12 (1 : (~[_])) = (flip ((\_ -> (\_ -> (x13 x12))) :: ([q] -> ([q] -> q))) x12 x12) where { x13 x14 = (snd ((min (x12, 0) (x12, 1)) :: ([q], q))) }
f35a (!x15) x16 _ = (- 1 + 1 * 0 - 0)
f35b :: forall q. (Num q, Ord q) => ([q] -> (q -> Int))
f35b x17 _ | let { x18 = (Leaf :: (Tree Int)) } = (case x18 of (~_) -> 0
                                                               Leaf -> 1
                                                               x19 -> 0)
f35c :: (Bool -> (Handler -> Int))
f35c (!x20) _ | x20, x20 = (if null (show x20) then 1 else 1) | False = (negate 0) where True = ((not x20 || x20 && x20 /= x20) :: Bool)
try_f35a = table "f35a" (feed (feed (feed [f35a :: ([Integer] -> ([Integer] -> ([Integer] -> Integer)))] 4 inputs37) 4 inputs37) 4 inputs37)
try_f35b = table "f35b" (feed (feed [f35b :: ([Int] -> (Int -> Int))] 7 inputs7) 7 inputs6)
try_f35c = table "f35c" (feed (feed [f35c :: (Bool -> (Handler -> Int))] 7 inputs0) 7 inputs38)

-- Case 36
f36a :: forall q. (Num q, Ord q) => ((Maybe Bool) -> ((Step Int) -> ([Int] -> [q])))
f36a (!(x1@Nothing)) (!(~(!x2))) (1 : x3) = (liftA2 ((\0 -> (\1 -> 0)) :: (Int -> (Int -> q))) x3 x3)
f36a Nothing (Step { runStep = x4 }) x5 = (either ((\(~x6) -> undefined) :: ([Int] -> [q])) ((\x7 -> []) :: ((Int -> (Int, Int)) -> [q])) ((Left x5) :: (Either [Int] (Int -> (Int, Int)))))
f36a (Nothing {}) (Step (x8@x9)) (_ : [x10]) | False = (([] : []) !! x10) | 1 <- x10 = (x8 `seq` undefined)
f36a x11 x12 x13 = (((case (False :: Bool) of { (True {}) -> x13; x14 -> x13 }) :: [Int]) `seq` [])
f36b :: forall q. (Num q, Ord q) => (q -> (q -> ([Bool] -> [Bool])))
f36b 0 2 x15 = (let { x16 (False : (x17 : x18)) True = (case x17 of x19 -> 0
                                                                    x20 -> 1); x16 x21 x22 = (abs 0) } in (x15 <> x15))
f36b (!x23) 0 (False : x24) = (concatMap ((\case x25 -> x24
                                                 x26 -> x24) :: ([Bool] -> [Bool])) (Nothing :: (Maybe [Bool])))
f36b (!x27) x28 x29 = (case x27 of 1 -> (case x28 of 0 -> x29
                                                     _ -> x29))
try_f36a = table "f36a" (feed (feed (feed [f36a :: ((Maybe Bool) -> ((Step Int) -> ([Int] -> [Integer])))] 4 inputs3) 4 inputs39) 4 inputs7)
try_f36b = table "f36b" (feed (feed (feed [f36b :: (Integer -> (Integer -> ([Bool] -> [Bool])))] 4 inputs26) 4 inputs26) 4 inputs13)

-- The inputs
inputs0 :: [Bool]
inputs0 = [undefined, True, False]
inputs1 :: [Double]
inputs1 = [undefined, 1, 0, (-0.0), 0.5, (-2.5), 0.1, 1e308]
inputs2 :: [Char]
inputs2 = [undefined, 'a', 'b', '\55296', 'λ', '\n', '1', '\1114111', '\0', ' ']
inputs3 :: [(Maybe Bool)]
inputs3 = [undefined, (Just True), (Just undefined), Nothing, (Just False)]
inputs4 :: [Chain]
inputs4 = [undefined, (Link 0 (0 :> End)), (2 :> (Link 9223372036854775807 (undefined :> End))), End, (Link 1 undefined), (1 :> End), (undefined :> End), (0 :> End), (1 :> (undefined :> (1 :> End))), (0 :> (Link 18446744073709551617 (Link 3 End)))]
inputs5 :: [(Step [[Int]])]
inputs5 = [undefined, (Step (\v0 -> (([] : []), 1))), (Step (\v0 -> v0 `seq` (undefined, undefined))), (Step (\v0 -> (([] : []), (-9223372036854775808)))), (Step (\v0 -> v0 `seq` undefined)), (Step (\v0 -> v0 `seq` (([] : []), 1))), (Step (\v0 -> ((undefined : []), 0))), (Step (\v0 -> v0 `seq` (([] : []), 2))), (Step (\v0 -> undefined)), (Step (\v0 -> (([] : []), 9223372036854775807)))]
inputs6 :: [Int]
inputs6 = [undefined, 1, 0, 18446744073709551617, (-9223372036854775808), 2, (-1), 9223372036854775807]
inputs7 :: [[Int]]
inputs7 = [undefined, (1 : (0 : (1 : []))), (undefined : (undefined : [])), (9223372036854775807 : (9223372036854775807 : (1 : []))), (3 : undefined), (0 : (0 : (1 : []))), (undefined : undefined), (1 : (1 : (0 : []))), (0 : []), (1 : (1 : (1 : [])))]
inputs8 :: [Shape]
inputs8 = [undefined, (Disc 0), (Disc undefined), Dot, (Slab 0 (-9223372036854775808) undefined), (Slab 1 1 True), (Slab 1 0 True), (Slab 1 1 False), (Slab undefined 1 True), (Disc 1)]
inputs9 :: [(Bool, Bool, [Int])]
inputs9 = [undefined, (False, True, []), (True, undefined, ((-1) : (1 : undefined))), (True, True, (1 : ((-1) : []))), (True, undefined, undefined), (True, False, (1 : (1 : []))), (False, undefined, []), (False, False, (1 : (0 : []))), (undefined, undefined, []), (False, False, (1 : []))]
inputs10 :: [(Either Int Int)]
inputs10 = [undefined, (Right 1), (Left undefined), (Left 0), (Right undefined), (Right 0), (Right (-1)), (Left (-9223372036854775808)), (Left 1), (Left 9223372036854775807)]
inputs11 :: [(Handler, Bool, Bool)]
inputs11 = [undefined, ((Handler (\v0 -> v0) 1), True, False), ((Handler undefined undefined), False, True), ((Handler (\v0 -> v0 `seq` 1) 1), True, False), (undefined, True, False), ((Handler (\v0 -> v0) 1), True, True), (undefined, True, True), ((Handler (\v0 -> v0) 3), False, False), ((Handler undefined (-9223372036854775808)), undefined, True), ((Handler (\v0 -> 0) 0), True, True)]
inputs12 :: [(Box Int)]
inputs12 = [undefined, (Box 1), (Box undefined), (Box 0), (Box (-1)), (Box (-9223372036854775808)), (Box 3), (Box 18446744073709551617), (Box 9223372036854775807), (Box 2)]
inputs13 :: [[Bool]]
inputs13 = [undefined, (True : (False : [])), (True : (False : undefined)), (True : []), (False : undefined), (False : []), (undefined : []), (False : (True : (False : []))), (undefined : (False : (undefined : []))), []]
inputs14 :: [(Half (Box Int) [Int])]
inputs14 = [undefined, ((Box 3) :* []), ((Box 1) :* undefined), ((Box 1) :* (9223372036854775807 : (0 : []))), ((Box undefined) :* []), ((Box 9223372036854775807) :* ((-9223372036854775808) : (1 : []))), ((Box 1) :* (0 : undefined)), ((Box 1) :* (1 : [])), ((Box undefined) :* (1 : (undefined : []))), ((Box 0) :* (0 : (0 : [])))]
inputs15 :: [(Reader Int [Shape])]
inputs15 = [undefined, (reader (\v0 -> (Dot : (Dot : [])))), (reader (\v0 -> undefined)), (reader (\v0 -> v0 `seq` ((Slab (-1) (-9223372036854775808) False) : (Dot : [])))), (reader (\v0 -> ((Slab 0 1 undefined) : (Dot : [])))), (reader (\v0 -> v0 `seq` ((Slab (-1) 9223372036854775807 False) : []))), (reader (\v0 -> (undefined : []))), (reader (\v0 -> [])), (reader (\v0 -> v0 `seq` undefined)), (reader (\v0 -> v0 `seq` ((Slab 0 0 False) : (Dot : []))))]
inputs16 :: [(Tree Int)]
inputs16 = [undefined, (Node Leaf 1 (Node (Node Leaf 1 Leaf) 0 Leaf)), (Node undefined undefined (Node undefined 9223372036854775807 Leaf)), (Node Leaf 0 (Node Leaf 3 Leaf)), (Node Leaf 0 undefined), Leaf, (Node Leaf 0 (Node (Node undefined undefined Leaf) 0 undefined)), (Node Leaf 0 (Node Leaf 0 Leaf)), (Node (Node undefined 0 (Node Leaf 0 Leaf)) undefined (Node undefined 18446744073709551617 Leaf)), (Node Leaf 1 Leaf)]
inputs17 :: [(Reader Int Vague)]
inputs17 = [undefined, (reader (\v0 -> (Vague (-1)))), (reader (\v0 -> (Vague undefined))), (reader (\v0 -> v0 `seq` (Vague 0))), (reader (\v0 -> undefined)), (reader (\v0 -> (Vague 0))), (reader (\v0 -> v0 `seq` undefined)), (reader (\v0 -> v0 `seq` (Vague 1))), (reader (\v0 -> (Vague 1))), (reader (\v0 -> v0 `seq` (Vague 9223372036854775807)))]
inputs18 :: [(Half Int Int)]
inputs18 = [undefined, (18446744073709551617 :* (-9223372036854775808)), (0 :* undefined), (1 :* 1), (9223372036854775807 :* (-1)), (1 :* 2), (18446744073709551617 :* undefined), (0 :* (-1)), (1 :* 3), (0 :* (-9223372036854775808))]
inputs19 :: [(Box [Int])]
inputs19 = [undefined, (Box (1 : (1 : []))), (Box (undefined : (undefined : []))), (Box (0 : ((-9223372036854775808) : []))), (Box (undefined : (1 : []))), (Box (0 : [])), (Box (1 : (undefined : []))), (Box []), (Box undefined), (Box (0 : ((-1) : [])))]
inputs20 :: [[(Int, Bool)]]
inputs20 = [undefined, [], (undefined : []), ((1, True) : ((1, False) : ((0, False) : []))), (undefined : (undefined : undefined)), ((3, False) : ((1, False) : ((1, False) : []))), (undefined : undefined), ((1, True) : []), (undefined : ((0, False) : undefined)), ((0, False) : [])]
inputs21 :: [(Half Int Colour)]
inputs21 = [undefined, (1 :* Blue), (18446744073709551617 :* undefined), (1 :* Green), (1 :* undefined), (0 :* Green), ((-1) :* undefined), (1 :* Red), (0 :* Red), (3 :* Red)]
inputs22 :: [(Int, Int)]
inputs22 = [undefined, (0, 1), (1, undefined), (0, 0), (18446744073709551617, undefined), (1, 1), (undefined, 1), ((-1), (-1)), (0, undefined), (2, 2)]
inputs23 :: [(Wrap [Bool])]
inputs23 = [undefined, (Wrap []), (Wrap (undefined : (False : []))), (Wrap (True : (False : []))), (Wrap (False : undefined)), (Wrap (False : (False : []))), (Wrap (False : (undefined : undefined))), (Wrap (True : [])), (Wrap (undefined : [])), (Wrap (False : []))]
inputs24 :: [(State Int Int)]
inputs24 = [undefined, (state (\v0 -> (1, 1))), (state (\v0 -> v0 `seq` undefined)), (state (\v0 -> v0 `seq` (1, 1))), (state (\v0 -> (undefined, 1))), (state (\v0 -> ((-9223372036854775808), 0))), (state (\v0 -> v0 `seq` (undefined, undefined))), (state (\v0 -> v0 `seq` (2, 18446744073709551617))), (state (\v0 -> v0 `seq` (0, undefined))), (state (\v0 -> v0 `seq` (1, 3)))]
inputs25 :: [([Int], Int)]
inputs25 = [undefined, ((0 : (0 : [])), 0), ((undefined : (1 : undefined)), undefined), ((0 : []), 1), (undefined, 0), ((1 : (0 : [])), 0), (undefined, 1), ((0 : (0 : [])), 1), ((0 : undefined), undefined), (((-9223372036854775808) : (1 : [])), 1)]
inputs26 :: [Integer]
inputs26 = [undefined, 0, 1, 9223372036854775808, (-9223372036854775809), 2]
inputs27 :: [(Writer [Int] Int)]
inputs27 = [undefined, (writer (1, (1 : (0 : [])))), (writer (0, undefined)), (writer (9223372036854775807, (0 : (1 : [])))), (writer (1, undefined)), (writer (9223372036854775807, (3 : (0 : [])))), (writer (0, (3 : (1 : [])))), (writer (3, ((-1) : (0 : [])))), (writer (undefined, (0 : []))), (writer (0, (0 : [])))]
inputs28 :: [(Reader Int Chain)]
inputs28 = [undefined, (reader (\v0 -> (18446744073709551617 :> (Link 2 End)))), (reader (\v0 -> v0 `seq` (Link 0 (Link 0 undefined)))), (reader (\v0 -> v0 `seq` End)), (reader (\v0 -> (Link 0 undefined))), (reader (\v0 -> v0 `seq` (0 :> (Link 1 End)))), (reader (\v0 -> v0 `seq` (1 :> (undefined :> End)))), (reader (\v0 -> (Link 0 (Link 1 End)))), (reader (\v0 -> v0 `seq` (0 :> (undefined :> End)))), (reader (\v0 -> ((-1) :> (0 :> End))))]
inputs29 :: [[Double]]
inputs29 = [undefined, (0 : (0 : [])), (undefined : (undefined : (0 : undefined))), (1 : []), ((-2.5) : undefined), (1 : (1 : [])), (1 : (1 : undefined)), (1 : (0 : (0 : []))), (0 : []), (1e308 : (0 : []))]
inputs30 :: [Age]
inputs30 = [undefined, (Age 0), (Age 1), (Age 3), (Age (-9223372036854775808)), (Age (-1)), (Age 18446744073709551617), (Age 9223372036854775807), (Age 2)]
inputs31 :: [(Int -> Int)]
inputs31 = [undefined, (\v0 -> v0 `seq` 0), (\v0 -> v0), (\v0 -> 0), (\v0 -> undefined), (\v0 -> 1), (\v0 -> v0 `seq` undefined), (\v0 -> v0 `seq` v0), (\v0 -> v0 `seq` 1), (\v0 -> v0 `seq` 18446744073709551617)]
inputs32 :: [(Maybe (Box Int))]
inputs32 = [undefined, Nothing, (Just (Box undefined)), (Just (Box 1)), (Just undefined), (Just (Box 9223372036854775807)), (Just (Box 2)), (Just (Box (-9223372036854775808))), (Just (Box 18446744073709551617)), (Just (Box 0))]
inputs33 :: [(Reader Int Bool)]
inputs33 = [undefined, (reader (\v0 -> True)), (reader (\v0 -> undefined)), (reader (\v0 -> v0 `seq` False)), (reader (\v0 -> v0 `seq` undefined)), (reader (\v0 -> False)), (reader (\v0 -> v0 `seq` True))]
inputs34 :: [Vague]
inputs34 = [undefined, (Vague 18446744073709551617), (Vague undefined), (Vague 3), (Vague 1), (Vague 0), (Vague (-1)), (Vague 9223372036854775807), (Vague (-9223372036854775808)), (Vague 2)]
inputs35 :: [[Char]]
inputs35 = [undefined, ('b' : []), ('b' : undefined), ('a' : []), ('b' : (undefined : undefined)), ('a' : ('\0' : ('a' : []))), ('\n' : undefined), ('b' : ('b' : ('b' : []))), (undefined : undefined), []]
inputs36 :: [Account]
inputs36 = [undefined, (Account 3 False (0 : [])), (Account 1 False undefined), (Account 18446744073709551617 True (0 : [])), (Account 0 False (undefined : (undefined : undefined))), (Account 0 False (0 : (0 : []))), (Account 3 True undefined), (Account 3 True []), (Account 0 False (0 : undefined)), (Account 1 False (1 : (1 : [])))]
inputs37 :: [[Integer]]
inputs37 = [undefined, (0 : (0 : [])), (undefined : undefined), (1 : []), (1 : (undefined : (1 : []))), (1 : ((-1) : (1 : []))), ((-9223372036854775809) : undefined), (1 : (0 : (0 : []))), (1 : (1 : undefined)), []]
inputs38 :: [Handler]
inputs38 = [undefined, (Handler (\v0 -> 0) 1), (Handler undefined 0), (Handler (\v0 -> 1) 1), (Handler (\v0 -> v0 `seq` undefined) (-1)), (Handler (\v0 -> v0) 1), (Handler (\v0 -> v0) undefined), (Handler (\v0 -> v0 `seq` 9223372036854775807) 1), (Handler (\v0 -> v0 `seq` v0) 1), (Handler (\v0 -> v0 `seq` 18446744073709551617) 1)]
inputs39 :: [(Step Int)]
inputs39 = [undefined, (Step (\v0 -> (0, 0))), (Step (\v0 -> v0 `seq` (1, undefined))), (Step (\v0 -> v0 `seq` (1, 3))), (Step (\v0 -> (1, undefined))), (Step (\v0 -> (0, (-1)))), (Step (\v0 -> v0 `seq` (undefined, 2))), (Step (\v0 -> (18446744073709551617, 9223372036854775807))), (Step (\v0 -> undefined)), (Step (\v0 -> (1, 0)))]

tables :: [IO ()]
tables =
  try_f0a :
  try_f0b :
  try_f1a :
  try_f2a :
  try_f3a :
  try_f3b :
  try_f4a :
  try_f4b :
  try_f4c :
  try_f5a :
  try_f5b :
  try_f7a :
  try_f7b :
  try_f7c :
  try_f8a :
  try_f10a :
  try_f10b :
  try_f11a :
  try_f12a :
  try_f12b :
  try_f12c :
  try_f14a :
  try_f15a :
  try_f15b :
  try_f15c :
  try_f17a :
  try_f19a :
  try_f20a :
  try_f20b :
  try_f20c :
  try_f22a :
  try_f22b :
  try_f24a :
  try_f26a :
  try_f27a :
  try_f27b :
  try_f30a :
  try_f30b :
  try_f34a :
  try_f34b :
  try_f35a :
  try_f35b :
  try_f35c :
  try_f36a :
  try_f36b :
  []

data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Enum, Bounded)
instance Out Colour where parts _ x = putStr (show x)

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
instance Out a => Out (Tree a) where
  parts _ Leaf = putStr "Leaf"
  parts d (Node l x r) = con "Node" [out d l, out d x, out d r]

infixr 5 :>
data Chain = End | Int :> !Chain | Link !Int Chain deriving (Eq, Ord, Show)
instance Out Chain where
  parts _ End = putStr "End"
  parts d (x :> xs) = con ":>" [out d x, out d xs]
  parts d (Link x xs) = con "Link" [out d x, out d xs]

data Nat = Z | S Nat deriving (Eq, Ord, Show)
instance Num Nat where
  Z + n = n
  S m + n = S (m + n)
  S m * S n = S (m * n)
  _ * _ = Z
  m - Z = m
  Z - _ = Z
  S m - S n = m - n
  abs n = n
  signum _ = S Z
  fromInteger n = if n <= 0 then Z else S (fromInteger (min 3 (n - 1)))
instance Out Nat where
  parts _ Z = putStr "Z"
  parts d (S n) = con "S" [out d n]

data Vague = Vague Int
instance Eq Vague where _ == _ = True
instance Ord Vague where
  compare _ (Vague _) = LT
  _ >= _ = False
instance Show Vague where show _ = "vague"
instance Num Vague where
  ~(Vague m) + ~(Vague n) = Vague (m + n)
  m * _ = m
  negate _ = Vague 1
  abs n = n
  fromInteger n = Vague (fromInteger n)
instance Semigroup Vague where _ <> n = n
instance Monoid Vague where mempty = Vague undefined
instance Out Vague where parts d (Vague n) = con "Vague" [out d n]

data Box a = Box a deriving (Eq, Ord, Show)
instance Functor Box where fmap f ~(Box x) = Box (f x)
instance Applicative Box where { pure = Box; Box f <*> ~(Box x) = Box (f x) }
instance Monad Box where ~(Box x) >>= f = f x
instance Foldable Box where foldr f end ~(Box x) = f x end
instance Traversable Box where traverse f (Box x) = Box <$> f x
instance Out a => Out (Box a) where parts d (Box x) = con "Box" [out d x]

data Half a b = !a :* b deriving (Eq, Ord, Show)
instance (Out a, Out b) => Out (Half a b) where parts d (x :* y) = con ":*" [out d x, out d y]

newtype Age = Age Int deriving (Eq, Ord, Show, Num)
instance Out Age where parts d (Age n) = parts d n

newtype Wrap a = Wrap { unwrap :: a } deriving (Eq, Ord, Show)
instance Out a => Out (Wrap a) where parts d (Wrap x) = parts d x

newtype Step a = Step { runStep :: Int -> (a, Int) }
instance Functor Step where fmap = liftM
instance Applicative Step where { pure x = Step (\s -> (x, s)); (<*>) = ap }
instance Monad Step where Step m >>= f = Step (\s -> case m s of (x, t) -> runStep (f x) t)
instance Out a => Out (Step a) where parts d m = con "Step" [out d (runStep m 1)]

instance Out a => Out (StateT Int Identity a) where parts d m = con "State" [out d (runState m 1)]

instance Out a => Out (ReaderT Int Identity a) where parts d m = con "Reader" [out d (runReader m 1)]

instance (Out w, Out a) => Out (WriterT w Identity a) where parts d m = parts d (runWriter m)

data Handler = Handler { handler :: Int -> Int, fallback :: Int }
instance Out Handler where parts d (Handler f x) = con "Handler" [out d (f 1), out d x]

data Account = Account { owner :: Int, open :: !Bool, history :: [Int] } deriving (Eq, Ord, Show)
instance Out Account where parts d (Account x y z) = con "Account" [out d x, out d y, out d z]

data Shape = Dot | Disc { width :: Int } | Slab { width :: Int, height :: !Int, solid :: Bool }
  deriving (Eq, Ord, Show)
instance Out Shape where
  parts _ Dot = putStr "Dot"
  parts d (Disc x) = con "Disc" [out d x]
  parts d (Slab x y z) = con "Slab" [out d x, out d y, out d z]

class Sized a where
  size :: a -> Int
  size _ = 0
  pick :: a -> b -> b -> b
  pick x y z = if size x > 0 then y else z
  blank :: a
instance Sized Int where { size n = n; blank = 0 }
instance Sized Bool where pick b y z = if b then y else z
instance Sized Vague where blank = Vague 0
instance Sized a => Sized [a] where { size = sum . map size; blank = [blank] }
instance Sized a => Sized (Maybe a) where { size = maybe 0 size; pick _ y _ = y; blank = Nothing }
instance (Sized a, Sized b) => Sized (a, b) where { size ~(x, _) = size x; blank = (blank, blank) }

instance Out a => Out (Identity a) where parts d (Identity x) = parts d x
instance Out a => Out (Sum a) where parts d (Sum x) = parts d x
instance Out a => Out (Product a) where parts d (Product x) = parts d x
instance Out a => Out (Down a) where parts d (Down x) = parts d x
instance Out a => Out (Dual a) where parts d (Dual x) = parts d x
instance Out Any where parts d (Any x) = parts d x
instance Out All where parts d (All x) = parts d x
instance Out a => Out (First a) where parts d (First x) = parts d x
instance Out a => Out (Last a) where parts d (Last x) = parts d x


-- Prints a value to a depth, with _ for each undefined part and ~ for each part that is too deep.
class Out a where
  parts :: Int -> a -> IO ()

out :: Out a => Int -> a -> IO ()
out 0 _ = putStr "~"
out d x = (evaluate x >> parts (d - 1) x) `catch` \e -> const (putStr "_") (e :: SomeException)

con :: String -> [IO ()] -> IO ()
con name fields = putStr ('(' : name) >> mapM_ (putStr " " >>) fields >> putStr ")"

instance Out Int where parts _ x = putStr (show x)
instance Out Integer where parts _ x = putStr (show x)
instance Out Word where parts _ x = putStr (show x)
instance Out Double where parts _ x = putStr (show x)
instance Out Bool where parts _ x = putStr (show x)
instance Out Ordering where parts _ x = putStr (show x)
instance Out Char where parts _ x = putStr ('#' : show (fromEnum x))
instance Out () where parts _ _ = putStr "unit"
instance Out (a -> b) where parts _ _ = putStr "function"
instance Out a => Out [a] where
  parts _ [] = putStr "[]"
  parts d (x : xs) = con ":" [out d x, out d xs]
instance Out a => Out (Maybe a) where parts d = maybe (putStr "Nothing") (\x -> con "Just" [out d x])
instance (Out a, Out b) => Out (Either a b) where
  parts d = either (\x -> con "Left" [out d x]) (\x -> con "Right" [out d x])
instance (Out a, Out b) => Out (a, b) where parts d (x, y) = con "," [out d x, out d y]
instance (Out a, Out b, Out c) => Out (a, b, c) where parts d (x, y, z) = con ",," [out d x, out d y, out d z]

feed :: [a -> b] -> Int -> [a] -> [b]
feed functions count inputs = [f x | f <- functions, x <- take count inputs]

table :: Out a => String -> [a] -> IO ()
table name results = putStr name >> mapM_ (\x -> putStr "\t" >> out 9 x) results >> putStr "\n" >> hFlush stdout

main :: IO ()
main = hSetBuffering stdout (BlockBuffering Nothing) >> sequence_ tables
