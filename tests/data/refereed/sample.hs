{-# LANGUAGE BangPatterns, DeriveTraversable, FlexibleContexts, FlexibleInstances, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE LambdaCase, MultiWayIf, RecordWildCards, ScopedTypeVariables, TupleSections, ViewPatterns #-}
import Control.Applicative (liftA2, (<|>))
import Control.Exception (SomeException, catch, evaluate, finally, try)
import Control.Monad
import Control.Monad.Reader (Reader, ReaderT (..), ask, local, reader, runReader)
import Control.Monad.State (State, StateT (..), evalState, execState, get, gets, modify, modify', put, runState, state)
import Control.Monad.Writer (Writer, WriterT (..), runWriter, tell, writer)
import Data.Complex (Complex ((:+)))
import Data.Foldable (foldl', foldr', toList)
import Data.Functor.Identity (Identity (..))
import Data.IORef
import Data.List (insert, intersperse, isPrefixOf, nub, partition, sort, sortBy, tails)
import Data.List.NonEmpty (NonEmpty ((:|)))
import Data.Maybe
import Data.Monoid (All (..), Any (..), Dual (..), First (..), Last (..), Product (..), Sum (..))
import Data.Ord (Down (..), comparing)
import System.IO (BufferMode (BlockBuffering), hFlush, hSetBuffering, stdout)

-- Case 0
f0a :: (Bool -> Bool)
f0a _ = (((case ((writer (False, [])) :: (Writer [Int] Bool)) of { x1 -> (foldl ((\(~x2) -> (\x3 -> x2)) :: (Bool -> (Bool -> Bool))) False ([] :: [Bool])) }) :: Bool) == (True :: Bool))
f0a True = (((((undefined :: (Word -> Chain)) (18446744073709551615 :: Word)) :: Chain) `seq` (last [])) && False)
f0a x4 | (x4 && x4) = (let { x5 :: (Bool -> (Bool -> Bool))
                           ; x5 True (x6@False) = x6 } in x4)
f0b :: forall q. (Num q, Ord q) => (q -> (q -> (q -> q)))
f0b x7 1 (~0) = (x7 - x7)
f0b 0 x8 1 | True, (!1) <- x8 = x8 where x9 x10 = (case x10 of (~0) -> x8)
f0b x11 x12 x13 | False = (let { ((~2) :* (~1)) = (((case x13 of 2 -> 0
                                                                 _ -> 1) :* 1) :: (Half Int Int)); x14 = x13 } in 0)
try_f0a = table "f0a" (feed [f0a :: (Bool -> Bool)] 10 inputs0)
try_f0b = table "f0b" (feed (feed (feed [f0b :: (Double -> (Double -> (Double -> Double)))] 4 inputs1) 4 inputs1) 4 inputs1)

-- Case 1
f1a :: (Chain -> ((Writer [Int] [[Int]]) -> (Writer [Int] [[Int]])))
f1a x1 x2 = ((\Account {..} y z -> if open && owner > 0 then y else z) ((Account (seq x2 0) False (case x1 of (x3 :> x4) -> []
                                                                                                              _ -> (1 : []))) :: Account) (writer (last [])) (maybe x2 ((\_ -> x2) :: ((Writer [Int] [[Int]]) -> (Writer [Int] [[Int]]))) (Nothing :: (Maybe (Writer [Int] [[Int]])))))
try_f1a = table "f1a" (map runWriter (feed (feed [f1a :: (Chain -> ((Writer [Int] [[Int]]) -> (Writer [Int] [[Int]])))] 7 inputs2) 7 inputs3))

-- Case 2
f2a :: (Bool -> Vague)
f2a _ | LT <- ((case ((Left (-1)) :: (Either Int Bool)) of (Left {}) -> EQ) :: Ordering) = (seq (`asTypeOf` ((1 :> End) :: Chain)) 0) | False, (fromMaybe False Nothing) = (if 2 ^ 64 == 0 then (uncurry ((\x1 -> (case x1 of (Account { history = x2, owner = x3, open = x4 }) -> (\(!x5) -> 0)
                                                                                                                                                                                                                              _ -> (\_ -> 1))) :: (Account -> (Int -> Vague))) (((Account 0 False []), 1) :: (Account, Int))) else 0)
try_f2a = table "f2a" (feed [f2a :: (Bool -> Vague)] 10 inputs0)

-- Case 3
f3a :: ([Int] -> ((Tree Bool) -> (Int, Bool, Int)))
f3a = x1 where
  x1 (x2 : x3) _ = (if False then (x2, False, x2) else (x2, False, x2))
  x1 (![]) (x4@x5) | False = (case (True :: Bool) of (~_) -> (0, False, (-1))
                                                     x6 -> (1, x6, (case x5 of { Leaf -> 1
                                                                               ; _ -> 1 }))) | otherwise = (if (x5 > (Node x4 False x4)) then (case x5 of Leaf -> (1, True, 1)
                                                                                                                                                          _ -> (1, False, 18446744073709551617)) else (1, (x5 > x4), (case x4 of { Leaf -> undefined
                                                                                                                                                                                                                                 ; _ -> 1 })))
f3b :: ((Half Bool Bool) -> (Shape -> Int))
f3b (x7 :* True) _ = 0
f3b (False :* (True {})) _ = 0
f3b _ _ = 9223372036854775807
f3b x8 x9 = 0
try_f3a = table "f3a" (feed (feed [f3a :: ([Int] -> ((Tree Bool) -> (Int, Bool, Int)))] 7 inputs4) 7 inputs5)
try_f3b = table "f3b" (feed (feed [f3b :: ((Half Bool Bool) -> (Shape -> Int))] 7 inputs6) 7 inputs7)

-- Case 4
f4a :: ((Tree Int) -> (((Half Account (Int -> Int)), [Char]) -> ((Either Int Handler) -> (Tree Int))))
f4a = x1 where
  x1 Leaf (x2, _) (Left 1) = ((let { ((!(!(Account { history = x3, owner = x4 }))) :* x5) = ((last (x2 : (seq x2 []))) :: (Half Account (Int -> Int))) } in (case x3 of x6 -> (case x6 of { x7 -> (case x7 of { [] -> []
                                                                                                                                                                                                              ; _ -> [] })
                                                                                                                                                                                          ; _ -> [] })
                                                                                                                                                                        _ -> (Leaf : []))) !! ((if False then 0 else (case x2 of (x8 :* x9) -> (x9 (1 :: Int))
                                                                                                                                                                                                                                 _ -> 1)) :: Int))
  x1 x10 x11 x12 = (foldl ((error "stop") :: ((Tree Int) -> (Nat -> (Tree Int)))) (let { (_, (_ : _)) = x11; (x13, (x14 : x15)) = x11 } in x10) ((if undefined then [] else []) :: [Nat]))
f4b :: ([(Int, Bool)] -> ((Either Int [Int]) -> (Tree Int)))
((x16, x17) : _) `f4b` (Left (!_)) | x17 = (case x17 of x18 -> Leaf
                                                        _ -> Leaf) | x17, x17 = Leaf
_ `f4b` (!(Right _)) | False, False = Leaf | True = (Node Leaf 18446744073709551617 (Node Leaf 0 Leaf))
f4b ((x19@_) : x20) (Left x21) | (x21 > (case x19 of (x22, x23) -> x22
                                                     _ -> 0)) = (case x20 of x24 -> (case x24 of [] -> (Node Leaf 18446744073709551617 Leaf)
                                                                                                 _ -> undefined)
                                                                             _ -> (Node Leaf 9223372036854775807 (Node Leaf 0 (Node Leaf 1 Leaf))))
f4c :: ((Box Bool) -> ([[Int]] -> (((Half Account (Int -> Int)), [Char]) -> (Half Bool Int))))
f4c = x25 where
  x25 x26 _ _ = (if | False -> (undefined :* 1) | False -> (let { x27 = x26; (Box False) = x26 } in (False :* 1)))
try_f4a = table "f4a" (feed (feed (feed [f4a :: ((Tree Int) -> (((Half Account (Int -> Int)), [Char]) -> ((Either Int Handler) -> (Tree Int))))] 4 inputs8) 4 inputs9) 4 inputs10)
try_f4b = table "f4b" (feed (feed [f4b :: ([(Int, Bool)] -> ((Either Int [Int]) -> (Tree Int)))] 7 inputs11) 7 inputs12)
try_f4c = table "f4c" (feed (feed (feed [f4c :: ((Box Bool) -> ([[Int]] -> (((Half Account (Int -> Int)), [Char]) -> (Half Bool Int))))] 4 inputs13) 4 inputs14) 4 inputs9)

-- Case 5
f5a :: ((State Int Bool) -> [Bool])
f5a = x1 where
  x1 x2 = (take ((height ((((case x2 of { (!x3) -> Dot
                                        ; _ -> (Slab 1 0 False) }) :: Shape) { height = ((-9223372036854775808) :: Int) }) :: Shape)) :: Int) [])
  x1 (!x4) = (((putStr (if ((False :: Bool) <= (False :: Bool)) then "!" else "?") >> (((put ((case x4 of x5 -> (seq x5 0)
                                                                                                          _ -> (-1)) :: Int) >> x4) :: (State Int Bool)) `seq` (do { (undefined :: (IO Bool)); let { x6 = x4 }; (seq x6 (case x4 of x7 -> (return [])
                                                                                                                                                                                                                                    _ -> (return (0 : [])))) }))) :: (IO [Int])) `seq` (case (3 :: Int) of { 0 -> (take 3 [(let x8 = x4 in True) .. False]) }))
f5b :: ([Char] -> [Char])
f5b = (case (((((\(!(~x15)) -> ((case x15 of { (!(~(x16 : x17))) -> (return (x16 > (case x17 of (![]) -> (-9223372036854775809)
                                                                                                _ -> 1)))
                                             ; _ -> (return False) }) : [])) :: ([Integer] -> [(IO Bool)])) $ ([] :: [Integer])) !! (1 :: Int)) :: (IO Bool)) of x18 | (case x18 of { x19 -> True
                                                                                                                                                                                    ; _ -> False }), (~(~x20)) <- x18 -> (\[] -> (case x18 of x21 -> (case x21 of x22 -> (case x22 of x23 -> "ab"
                                                                                                                                                                                                                                                                                      _ -> "a")
                                                                                                                                                                                                                                                                  _ -> "a")
                                                                                                                                                                                                                                              _ -> ""))
                                                                                                                                                                 (x24@x25) -> (\x26 -> x26))
try_f5a = table "f5a" (feed [f5a :: ((State Int Bool) -> [Bool])] 10 inputs15)
try_f5b = table "f5b" (feed [f5b :: ([Char] -> [Char])] 10 inputs16)

-- Case 6
f6a :: (Int -> ((Either Int Bool) -> ([[Int]] -> [[Int]])))
f6a 1 (Right x1) _ = (case ((fst ((case x1 of { True -> ((Box False), False)
                                              ; _ -> ((Box False), False) }) :: ((Box Bool), Bool))) :: (Box Bool)) of { x2 -> []
                                                                                                                       ; (Box True) -> []
                                                                                                                       ; _ -> [] })
f6a 0 (Right False) (~[]) = (let { LT | False = (LT :: Ordering) | False = (LT :: Ordering) } in [])
f6a _ x3 x4 | (x4 > ([] : (seq x5 (case x3 of (Right x6) -> (case x6 of True -> []
                                                                        _ -> ([] : []))
                                              _ -> [])))) = x4 where x5 = ((do { ((Left undefined) :: (Either Int (Either Int Bool))); let { _ = x3 }; x3 }) :: (Either Int Bool))
f6b :: (Bool -> (Int -> (Shape -> Shape)))
f6b _ (x7@(-9223372036854775808)) Dot = (case x7 of 1 -> Dot
                                                    _ -> Dot)
f6b _ _ x8 = x8
f6c :: ((Wrap Integer) -> (Chain -> Chain))
f6c (Wrap (~(~_))) (Link x9 x10) = (((pick x9 (case x10 of x11 -> (\(~x12) -> x12)
                                                           _ -> (\x13 -> x13)) (\(~_) -> x10)) :: (Chain -> Chain)) $ x10)
(~x14) `f6c` (~(~x15)) = (if False then x15 else (seq ((End :: Chain) `asTypeOf`) (case x14 of (Wrap x16) -> End
                                                                                               _ -> End)))
try_f6a = table "f6a" (feed (feed (feed [f6a :: (Int -> ((Either Int Bool) -> ([[Int]] -> [[Int]])))] 4 inputs17) 4 inputs18) 4 inputs14)
try_f6b = table "f6b" (feed (feed (feed [f6b :: (Bool -> (Int -> (Shape -> Shape)))] 4 inputs0) 4 inputs17) 4 inputs7)
try_f6c = table "f6c" (feed (feed [f6c :: ((Wrap Integer) -> (Chain -> Chain))] 7 inputs19) 7 inputs2)

-- Case 8
f8a :: (((Box Bool), [Int]) -> ([Int] -> (((Box Bool), [Int]) -> ((Box Bool), [Int]))))
f8a = x1 where
  x1 x2 (x3 : x4) x5 = (let x6 = ((x1 x2 x4 x2) :: ((Box Bool), [Int])) in (uncurry ((\[] -> (case x3 of x7 -> (\x8 -> (case x7 of x9 -> ((Box False), [])
                                                                                                                                   _ -> ((Box False), (1 : (1 : [])))))
                                                                                                         _ -> (\x10 -> (case x10 of 0 -> undefined
                                                                                                                                    _ -> ((Box False), []))))) :: ([Int] -> (Int -> ((Box Bool), [Int])))) ((x4, x3) :: ([Int], Int))))
try_f8a = table "f8a" (feed (feed (feed [f8a :: (((Box Bool), [Int]) -> ([Int] -> (((Box Bool), [Int]) -> ((Box Bool), [Int]))))] 4 inputs20) 4 inputs4) 4 inputs20)

-- Case 9
f9a :: forall p. (p -> (p -> (p -> ([Int], [Int]))))
f9a (!(!x1)) x2 x3 = (case ((case x1 of _ -> undefined
                                        _ -> undefined) :: p) of x4 -> ((case x1 of { x5 -> []
                                                                                    ; _ -> undefined }), (case x1 of { x6 -> []
                                                                                                                     ; _ -> [] }))
                                                                 x7 -> ((case x7 of { _ -> ([], [])
                                                                                    ; _ -> ([], []) }) <> (seq x1 ([], ((-9223372036854775808) : [])))) where Nothing = (Nothing :: (Maybe [Int]))
                                                                 x8 -> (let { x9 = ((unwrap (Wrap x1)) :: p) } in (case x3 of x10 -> ([], [])
                                                                                                                              _ -> ([], []))))
class Cf0b9 a where f9b :: a -> ([Int] -> (Int -> (Char, [Int])))
instance Cf0b9 Rose where
  f9b x11 (x12 : x13) x14 = (let x17 = ((f9b ((if False then x11 else x11) :: Rose) x13 ((let x15 :: (Int -> Int)
                                                                                              x15 x16 = x16 in (x15 x14)) :: Int)) :: (Char, [Int])) in (let { (l, r) = ((if 2 ^ 64 == 0 then (((case x14 of _ -> (\x18 -> ('b', x18))
                                                                                                                                                                                                             _ -> (\x19 -> (' ', x19))) :: ([Int] -> (Char, [Int]))) . ((\x20 -> x13) :: ((Maybe Int) -> [Int])) $ ((case x14 of 0 -> Nothing
                                                                                                                                                                                                                                                                                                                                 _ -> Nothing) :: (Maybe Int))) else (case x12 of 18446744073709551617 -> x17
                                                                                                                                                                                                                                                                                                                                                                                  x21 -> x17)), l) } in r))
  f9b x22 x23 _ | (Rose (~0) []) <- ((foldr ((\x24 -> (case x22 of _ -> (\(Rose x25 x26) -> (Rose x25 x26))
                                                                   _ -> (\(!(Rose x27 x28)) -> (Rose x27 x28)))) :: (Int -> (Rose -> Rose))) x22 (Leaf :: (Tree Int))) :: Rose), False = (foldr' ((\(Just x29) -> (\(~x30) -> x30)) :: ((Maybe Int) -> ((Char, [Int]) -> (Char, [Int])))) (undefined, x23) ((Box Nothing) :: (Box (Maybe Int))))
f9c :: forall q. (Num q, Ord q) => (q -> q)
f9c (x31@0) | (elem x31 ((Left (seq x31 1)) :: (Either Int q))), (fromMaybe False Nothing) = (sum ((if | (x31 > 0) -> (seq x31 (Left 1)) | False -> (Left 1)) :: (Either Int q))) | otherwise = (sum (Leaf :: (Tree q)))
f9c (!x32) = (signum (fromIntegral ((foldr ((\1 -> (\x33 -> x33)) :: (q -> (Word -> Word))) undefined ((Right x32) :: (Either Int q))) :: Word)))
try_f9a = table "f9a" (feed (feed (feed [f9a :: (Int -> (Int -> (Int -> ([Int], [Int]))))] 4 inputs17) 4 inputs17) 4 inputs17)
try_f9b = table "f9b" (feed (feed (feed [f9b :: (Rose -> ([Int] -> (Int -> (Char, [Int]))))] 4 inputs21) 4 inputs4) 4 inputs17)
try_f9c = table "f9c" (feed [f9c :: (Integer -> Integer)] 10 inputs22)

-- Case 11
f11a :: ((Box [Int]) -> ([(Int, Bool)] -> Bool))
f11a = (\x15 -> (\x16 -> (False || (let { _ | (x15 > (case x16 of { x17 -> undefined
                                                                  ; _ -> undefined })) = x16 | (x15 > (case x16 of [x18] -> (case x18 of (x19, x20) -> (seq x19 (Box []))
                                                                                                                                         _ -> (Box (0 : [])))
                                                                                                                   _ -> (Box []))) = x16 } in (x15 > (case x16 of (x21 : x22) -> (case x22 of { x23 -> (Box [])
                                                                                                                                                                                              ; _ -> (Box []) })
                                                                                                                                                                  _ -> (Box (0 : []))))))))
try_f11a = table "f11a" (feed (feed [f11a :: ((Box [Int]) -> ([(Int, Bool)] -> Bool))] 7 inputs23) 7 inputs11)

-- Case 12
f12a :: ((Wrap Int) -> ((Int, Int) -> Chain))
f12a _ (x1, (!(-9223372036854775808))) | (-9223372036854775808) <- x1, False = (case x1 of { (!(~0)) -> End
                                                                                           ; _ -> End }) | False, let { (x2@1) = x1 } = (case x2 of { x3 -> (case x3 of 0 -> (18446744073709551617 :> End)
                                                                                                                                                                        _ -> (0 :> End))
                                                                                                                                                    ; _ -> End })
f12a _ x4 = (pick x4 End (case x4 of (x5, _) -> End
                                     _ -> (1 :> End)))
f12b :: ((Tree Int) -> (Integer -> (([Bool] -> Int) -> (Reader Int Bool))))
f12b (Leaf {}) 0 x6 = (do { !x14 <- ((reader (\(!(!x15)) -> x6)) :: (Reader Int ([Bool] -> Int))); (reader (\x16 -> undefined)) }) where { x7 :: ([Int] -> (([Bool] -> Int) -> ([Bool] -> Int)))
                                                                                                                                         ; x7 (x8 : x9) x10 | True, let { x11 = ((case x8 of _ -> Nothing
                                                                                                                                                                                             _ -> Nothing) :: (Maybe Int)) } = (\_ -> x8)
                                                                                                                                         ; x7 [x12, 0] _ = (case x12 of 0 -> (\x13 -> x12)
                                                                                                                                                                        _ -> x6
                                                                                                                                                                        1 -> x6) }
f12b x17 x18 _ = (case x18 of 0 -> ((`const` ([] :: [(Int -> Int)])) (reader (\1 -> False)))
                              x19 | False -> (case x19 of x20 -> undefined
                                                          _ -> (reader (\(x21@(x22@0)) -> (x22 > x21)))))
f12b x23 x24 _ = (if null (show x23) then (reader (seq x24 (case x23 of { x25 -> (\x26 -> True)
                                                                        ; _ -> (\_ -> False) }))) else (when (x23 > (seq x24 Leaf)) (reader (\x27 -> ())) >> (seq x23 (case x24 of 1 -> (reader (\x28 -> (x28 > 0)))
                                                                                                                                                                                   _ -> (reader (\1 -> False))))))
f12c :: ((IO [Int]) -> ((Either Int Int) -> (([Bool] -> Int) -> Int)))
f12c = x29 where
  x29 _ x30 (~x31) = (case x31 of x32 | _ <- (1 :: Int), False -> (x31 ([] :: [Bool])) where { x33 x34 | let { x35 = x32 } = 0 | False = (seq x34 (x31 ([] :: [Bool]))) })
  x29 x36 x37 _ = (last (case x37 of x43 -> []
                                     _ -> undefined)) where _ = ((foldM ((\(Vague x38) -> (case x37 of (Left x39) -> (\x40 -> (writer (case x39 of 0 -> (1, [])
                                                                                                                                                   _ -> (1, (0 : [])))))
                                                                                                       _ -> (\x41 -> (writer (0, []))))) :: (Vague -> (Double -> (Writer [Int] Vague)))) (case x37 of (x42@_) -> 1
                                                                                                                                                                                                      _ -> 1) ([] :: [Double])) :: (Writer [Int] Vague))
try_f12a = table "f12a" (feed (feed [f12a :: ((Wrap Int) -> ((Int, Int) -> Chain))] 7 inputs24) 7 inputs25)
try_f12b = table "f12b" (feed (map runReader (feed (feed (feed [f12b :: ((Tree Int) -> (Integer -> (([Bool] -> Int) -> (Reader Int Bool))))] 3 inputs8) 3 inputs22) 3 inputs26)) 3 inputs17)
try_f12c = table "f12c" (feed (feed (feed [f12c :: ((IO [Int]) -> ((Either Int Int) -> (([Bool] -> Int) -> Int)))] 4 inputs27) 4 inputs28) 4 inputs26)

-- Case 13
f13a :: ((Tree Int) -> ((Tree Int) -> (Bool, Bool, Int)))
f13a x1 (~x2) = (case x2 of x3 -> ((x2 > x1), (x3 > x1), 1)
                            x4 -> (case x1 of { Leaf -> undefined
                                              ; _ -> (True, False, 1) }))
f13b :: ((Int -> Vague) -> ((Tree Int) -> (Tree Int)))
f13b x5 (Node x6 x7 x8) | (let x9 = ((f13b x5 x8) :: (Tree Int)) in (let { x10 = x7; (x11@1) = x7 } in (x6 > x8))) = (f13b ((let { infixl 0 +>; (+>) !_ r = r } in x5 +> x7 +> (\x12 -> (x5 x7))) :: (Int -> Vague)) x8)
f13c :: forall p. (p -> ((Int -> Int) -> (p -> [p])))
f13c _ (~x13) _ = (do { !x14 <- ((do { x15 <- ((do { x16 <- ([] :: [(Int -> Int)]); x17 <- ((case x13 of { x18 -> []
                                                                                                         ; _ -> [] }) :: [Int]); return (\0 -> (-1)) }) :: [(Int -> Int)]); [] }) :: [(Int -> Int)]); (do { x19 <- ((map ((snd (((case x14 of x20 -> (case x20 of { x21 -> 0
                                                                                                                                                                                                                                                                  ; _ -> 0 })
                                                                                                                                                                                                                                              _ -> 0), (seq x13 (\x22 -> x22))) :: (Int, ((Int -> Int) -> (Int -> Int))))) :: ((Int -> Int) -> (Int -> Int))) ((pick ((case x13 of (!x23) -> (x23 (1 :: Int))
                                                                                                                                                                                                                                                                                                                                                                                   _ -> 1) :: Int) undefined (seq x14 (case x13 of x24 -> (case x24 of { x25 -> []
                                                                                                                                                                                                                                                                                                                                                                                                                                                       ; _ -> [] })
                                                                                                                                                                                                                                                                                                                                                                                                                                   _ -> []))) :: [(Int -> Int)])) :: [(Int -> Int)]); ((let x26 1 | undefined = 1 | otherwise = 1
                                                                                                                                                                                                                                                                                                                                                                                                                                                                                            x26 x27 = (snd ((case x19 of _ -> ((\x28 -> x28), 0)
                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                         _ -> ((\_ -> (-9223372036854775808)), 0)) :: ((Int -> Int), Nat))) in (takeWhile (\x29 -> False) [])) ++ ((fmap ((\x30 -> (case x13 of _ -> undefined
                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                _ -> undefined)) :: ((Writer [Int] Bool) -> p)) ((case x19 of { x31 -> []
                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                              ; _ -> [] }) :: [(Writer [Int] Bool)])) <> (case x13 of { x32 -> []
                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                      ; (~x33) -> (undefined : (undefined : (case x33 of (!x34) -> (case x34 of x35 -> []
                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                _ -> undefined)
                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                         _ -> [])))
                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                      ; (~x36) -> (seq x13 []) }))) }) })
try_f13a = table "f13a" (feed (feed [f13a :: ((Tree Int) -> ((Tree Int) -> (Bool, Bool, Int)))] 7 inputs8) 7 inputs8)
try_f13b = table "f13b" (feed (feed [f13b :: ((Int -> Vague) -> ((Tree Int) -> (Tree Int)))] 7 inputs29) 7 inputs8)
try_f13c = table "f13c" (feed (feed (feed [f13c :: (Int -> ((Int -> Int) -> (Int -> [Int])))] 4 inputs17) 4 inputs30) 4 inputs17)

-- Case 14
f14a :: forall q. (Num q, Ord q) => (q -> (([Int], Bool, Int) -> (Integer -> Int)))
f14a _ ([], x1, 3) 0 = (seq (((x1 > x1) :: Bool) `asTypeOf`) (case x1 of _ -> 1
                                                                         _ -> 1))
f14a 1 x2 1 = (((let { x3 = (([], False, 9223372036854775807) :: ([Int], Bool, Int)) } in x3) :: ([Int], Bool, Int)) `seq` 1)
f14a x4 x5 x6 | False = 3 | (x5 > ((seq x4 []), False, 0)) = (case x5 of { x8 -> (case x8 of (x9, x10, x11) -> x11
                                                                                             _ -> (-9223372036854775808))
                                                                         ; _ -> 1 }) where x7 1 = (error "stop")
                                                                                           x7 1 = (x6 `seq` 1)
try_f14a = table "f14a" (feed (feed (feed [f14a :: (Double -> (([Int], Bool, Int) -> (Integer -> Int)))] 4 inputs1) 4 inputs31) 4 inputs22)

-- Case 15
f15a :: (Integer -> ((Reader Int Int) -> (Nat -> Bool)))
f15a (!(~x1)) (~x2) (S x3) = (foldr ((case x3 of (!Z) -> (\x4 -> (\(x5@False) -> (x4 > (case x5 of (~False) -> 0
                                                                                                   _ -> (-9223372036854775809)))))
                                                 _ -> (\x6 -> (\x7 -> x7))) :: (Integer -> (Bool -> Bool))) False ((Left 1) :: (Either Int Integer)))
f15a 0 x8 _ = (let { x9 :: ((Reader Int Int) -> Bool)
                   ; x9 x10 = (null ((case x8 of x11 -> Leaf
                                                 _ -> Leaf) :: (Tree Int))) } in ((case x8 of { x12 -> False
                                                                                              ; _ -> True }) && False))
f15a 0 (~_) (S (S x13)) | False = (False || (x13 > 1))
f15b :: forall p. ([p] -> ([Int] -> (p -> (Either Int Nat))))
f15b _ x14 x15 = (((case x14 of (9223372036854775807 : (!_)) -> (let { x16 = x15; (_ : (x17 : x18)) = x14 } in (case x14 of { _ -> (\x19 -> (Left 1))
                                                                                                                            ; _ -> (\x20 -> (Left (case x20 of x21 -> 1
                                                                                                                                                               _ -> 9223372036854775807))) }))) :: (p -> (Either Int Nat))) $ ((error "stop") :: p))
f15b (~_) x22 x23 = (let { x27 = x25 } in undefined) where (~(Wrap { unwrap = (x24 : (!(!x25))) })) = ((let { x26 = ((fromMaybe x23 Nothing) :: p) } in (let { _ = x23 } in (case x22 of [] -> (Wrap [])
                                                                                                                                                                                         _ -> (Wrap (0 : (0 : ((-1) : (0 : [])))))))) :: (Wrap [Int]))
f15c :: (Age -> ((Int, Bool, Bool) -> ((Reader Int Int) -> (Reader Int Int))))
f15c x28 x29 x30 | x31 <- ((x28 < ((min x28 x28) :: Age)) :: Bool) = (((let { first l _ = l } in first (first (\x32 -> x30) (False :: Bool)) (first x29 x31)) :: (([Int], Nat) -> (Reader Int Int))) ((error "stop") :: ([Int], Nat))) | otherwise = (reader (foldr1 (\x33 -> (case x28 of (Age (!0)) | True -> (\(!x34) -> x34) | otherwise -> (\x35 -> x33))) ((Left (last [])) :: (Either Int (Int -> Int)))))
try_f15a = table "f15a" (feed (feed (feed [f15a :: (Integer -> ((Reader Int Int) -> (Nat -> Bool)))] 4 inputs22) 4 inputs32) 4 inputs33)
try_f15b = table "f15b" (feed (feed (feed [f15b :: ([Int] -> ([Int] -> (Int -> (Either Int Nat))))] 4 inputs4) 4 inputs4) 4 inputs17)
try_f15c = table "f15c" (feed (map runReader (feed (feed (feed [f15c :: (Age -> ((Int, Bool, Bool) -> ((Reader Int Int) -> (Reader Int Int))))] 3 inputs34) 3 inputs35) 3 inputs32)) 3 inputs17)

-- Case 16
f16a :: forall p. ((Tree Bool) -> (p -> ([Int], Int)))
f16a (~Leaf) x1 = (if False then (seq x1 ([], 18446744073709551617)) else undefined)
f16a Leaf (~(~_)) = (case ("a" :: [Char]) of { (~['b', x2]) -> ([], 1) })
f16a Leaf x3 = (if False then ((case x3 of { x4 -> (case x4 of _ -> []
                                                               _ -> (9223372036854775807 : []))
                                           ; _ -> [] }), 0) else (case x3 of x5 -> (undefined, 0)
                                                                             _ -> ([], 0)))
f16b :: (Bool -> (Int -> ((Box ([Int], Bool, Bool)) -> (Box ([Int], Bool, Bool)))))
f16b = x6 where
  x6 x7 x8 x9 = (do { ~0 <- ((foldM ((\18446744073709551617 -> (seq x9 (\x13 -> (Box x13)))) :: (Int -> (Int -> (Box Int)))) x8 ((case x9 of x14 -> (case x14 of (Box (!x15)) -> (case x15 of { (x16, x17, x18) -> x16
                                                                                                                                                                                              ; _ -> undefined })
                                                                                                                                                                 _ -> (0 : []))
                                                                                                                                             _ -> (0 : [])) :: [Int])) :: (Box Int)); ~(!1) <- ((case x7 of (~x19) -> (case x19 of { True -> (Box 0)
                                                                                                                                                                                                                                   ; _ -> (Box 0) })
                                                                                                                                                                                                            _ -> (Box undefined)) :: (Box Int)); return (if | x7 -> ((case x9 of x20 -> ((case x20 of (Box x21) -> 2
                                                                                                                                                                                                                                                                                                      _ -> 1) : [])
                                                                                                                                                                                                                                                                                 _ -> []), x7, x7) | x7 -> (case x8 of { _ -> ([], False, False)
                                                                                                                                                                                                                                                                                                                       ; _ -> ((0 : []), True, False) })) }) where x10 :: (Bool -> (Bool -> Bool))
                                                                                                                                                                                                                                                                                                                                                                   x10 x11 x12 = (((succ x11) :: Bool) == ((x7 <= x7) :: Bool))
f16c :: (Bool -> (Colour -> ((Box ([Int], Bool, Bool)) -> Nat)))
f16c = (foldl' ((\x27 -> (\x28 -> x27)) :: ((Bool -> (Colour -> ((Box ([Int], Bool, Bool)) -> Nat))) -> (Bool -> (Bool -> (Colour -> ((Box ([Int], Bool, Bool)) -> Nat)))))) (\(~x29) -> (seq x29 (\Red -> (\_ -> 0)))) (Nothing :: (Maybe Bool)))
try_f16a = table "f16a" (feed (feed [f16a :: ((Tree Bool) -> (Int -> ([Int], Int)))] 7 inputs5) 7 inputs17)
try_f16b = table "f16b" (feed (feed (feed [f16b :: (Bool -> (Int -> ((Box ([Int], Bool, Bool)) -> (Box ([Int], Bool, Bool)))))] 4 inputs0) 4 inputs17) 4 inputs36)
try_f16c = table "f16c" (feed (feed (feed [f16c :: (Bool -> (Colour -> ((Box ([Int], Bool, Bool)) -> Nat)))] 4 inputs0) 4 inputs37) 4 inputs36)

-- Case 17
f17a :: (Double -> Double)
f17a x1 = (if (False && False) then x1 else (x2 ((seq x1 0) :: Double) x1)) where x2 :: (Double -> (Double -> Double))
                                                                                  x2 x3 _ = ((((case x1 of (~0) -> (return 0)
                                                                                                           _ -> (return (-0.0))) :: (IO Double)) >> ((return (x3 > x1)) :: (IO Bool))) `seq` x1) where { (~1) = ((evalState (state (\x4 -> (x3, x4))) (0 :: Int)) :: Double) }
try_f17a = table "f17a" (feed [f17a :: (Double -> Double)] 10 inputs1)

-- Case 18
f18a :: forall q. (Num q, Ord q) => (Age -> ((Step Int) -> q))
f18a (Age 1) x1 = (let _ = (2 :: Int) in 1)
f18a 0 x2 = (pick (undefined :: Int) 1 0)
f18a (Age {}) _ = (if False then 1 else 0)
class Cf0b18 a where f18b :: a -> Bool
instance Cf0b18 Int where
  f18b _ | 1 <- ((let { twice y = y + y } in twice (1 :: Int) + length (show (twice 0.5))) :: Int) = (if True then False else False)
  f18b 1 = (seq (`asTypeOf` ((f18a (0 :: Age) ((Step (\x3 -> (case x3 of (!1) -> (0, 1)
                                                                         _ -> (18446744073709551617, 0)))) :: (Step Int))) :: Double)) ((((let x4 :: (Int -> (State Int Bool))
                                                                                                                                               x4 x5 = (state (\x6 -> undefined)) in (case x4 of x7 -> True
                                                                                                                                                                                                 _ -> False)) :: Bool) `seq`) `seq` (((case (1 :: Int) of (-1) -> Leaf) :: (Tree Int)) <= (Leaf :: (Tree Int)))))
try_f18a = table "f18a" (feed (feed [f18a :: (Age -> ((Step Int) -> Int))] 7 inputs34) 7 inputs38)
try_f18b = table "f18b" (feed [f18b :: (Int -> Bool)] 10 inputs17)

-- Case 19
f19a :: forall p. (p -> ([p] -> (p -> p)))
f19a (~x1) (x2 : x3) x4 = (if True then x4 else x2)
f19a x5 (!x6) x7 = (let { x8 _ x9 = (x7 : x6)
                        ; x10 `x8` x11 | False = x6 } in (((\(!x12) -> x12) :: (p -> p)) . ((case x7 of _ -> (\x13 -> undefined)
                                                                                                        _ -> (\x14 -> undefined)) :: (([p] -> (p -> [p])) -> p)) $ ((case x6 of [_, (~_)] -> (\x15 -> (case x15 of { (x16 : x17) -> (\x18 -> x17)
                                                                                                                                                                                                                   ; _ -> (\(!(~(!x19))) -> (case x19 of (!x20) -> []
                                                                                                                                                                                                                                                         _ -> [])) }))
                                                                                                                                                                                _ -> (\x21 -> (\x22 -> x21))) :: ([p] -> (p -> [p])))))
try_f19a = table "f19a" (feed (feed (feed [f19a :: (Int -> ([Int] -> (Int -> Int)))] 4 inputs17) 4 inputs4) 4 inputs17)

-- Case 20
f20a :: ([Bool] -> ([Bool] -> Int))
f20a _ (x1 : x2) = (-1)
f20a x3 [] = 1
f20b :: (Vague -> (State Int (Step Char)))
f20b = (runReader (reader (((((\x22 -> (case x22 of _ -> (\x23 -> (case x23 of { x24 -> (case x24 of 1 -> (\(Vague (!x25)) -> (state (\_ -> (case x25 of { 1 -> ((Step (\x26 -> ((seq x26 'b'), x26))), 1)
                                                                                                                                                         ; _ -> ((Step (\1 -> ('b', 0))), 1) }))))
                                                                                                     _ -> (\_ -> (state (\(!_) -> ((Step (\(~(~x27)) -> ('b', x27))), 1)))))
                                                                               ; _ -> (\(Vague x28) -> (state (\x29 -> ((Step (\(-1) -> ('b', x28))), x29)))) }))
                                                    _ -> (\(~_) -> (\(~x30) -> (state (case x30 of { x31 -> (\x32 -> ((Step (seq x32 (\9223372036854775807 -> ('b', (case x31 of 0 -> 1
                                                                                                                                                                                 _ -> 0))))), x32))
                                                                                                   ; _ -> (\1 -> ((Step (\0 -> ('\55296', 2))), 0)) })))))) :: ([Bool] -> (Vague -> (Vague -> (State Int (Step Char)))))) $! ([] :: [Bool])) :: (Vague -> (Vague -> (State Int (Step Char))))) . ((snd (((state (\x33 -> (seq x33 (False, 1)))), (\x34 -> 0)) :: ((State Int Bool), (Int -> Vague)))) :: (Int -> Vague)))) ((if False then ((-1) * 0) else (let { x35 True = 1
                                                                                                                                                                                                                                                                                                                                                                                                                                                                ; x35 (~x36) = 1 } in 0)) :: Int))
f20c :: ((Int, Bool, Bool) -> ((State Int (Step Char)) -> [Int]))
f20c = (if False then ((`const` ((\x48 -> (case x48 of 0 -> (\(x49@0) -> x49)
                                                       _ -> (\x50 -> x50))) :: (Int -> (Int -> Int)))) (\x51 -> (\_ -> (seq x51 [])))) else (case ((() :* False) :: (Half () Bool)) of { (x52 :* x53) -> (\x54 -> (\x55 -> (case x54 of (x56, x57, x58) -> []
                                                                                                                                                                                                                                        _ -> [])))
                                                                                                                                                                                       ; x59 -> (\x60 -> (\x61 -> (case x60 of { (x62, x63, x64) -> []
                                                                                                                                                                                                                               ; _ -> [] })))
                                                                                                                                                                                       ; x65 -> (\x66 -> (\x67 -> [])) }))
try_f20a = table "f20a" (feed (feed [f20a :: ([Bool] -> ([Bool] -> Int))] 7 inputs39) 7 inputs39)
try_f20b = table "f20b" (feed (map runState (feed [f20b :: (Vague -> (State Int (Step Char)))] 7 inputs40)) 7 inputs17)
try_f20c = table "f20c" (feed (feed [f20c :: ((Int, Bool, Bool) -> ((State Int (Step Char)) -> [Int]))] 7 inputs35) 7 inputs41)

-- Case 22
f22a :: (Bool -> ((Maybe Bool) -> (Maybe Bool)))
f22a False Nothing = Nothing
f22a x1 _ = (case x1 of { False -> Nothing
                        ; _ -> Nothing })
f22b :: (Bool -> ([Bool] -> (Bool -> ())))
f22b x2 (x3 : x4) _ = ()
f22b (~x5) x6 (~(~_)) = ()
try_f22a = table "f22a" (feed (feed [f22a :: (Bool -> ((Maybe Bool) -> (Maybe Bool)))] 7 inputs0) 7 inputs42)
try_f22b = table "f22b" (feed (feed (feed [f22b :: (Bool -> ([Bool] -> (Bool -> ())))] 4 inputs0) 4 inputs39) 4 inputs0)

-- Case 23
f23a :: forall q. (Num q, Ord q) => (q -> ([q] -> (Nat -> Nat)))
f23a x1 _ (~x2) = ((case x2 of { (S {}) -> (x2 * x2) }) + (let Nothing = ((case x2 of (S (x3@x4)) -> (case x3 of x5 -> Nothing
                                                                                                                 _ -> (Just 1))
                                                                                      _ -> (case x2 of { (x6@Z) -> Nothing
                                                                                                       ; _ -> Nothing })) :: (Maybe Int)) in (case ((seq x1 (seq x2 [])) :: [[Int]]) of _ -> x2
                                                                                                                                                                                        [] -> x2
                                                                                                                                                                                        (!(!x7)) -> x2)))
f23b :: forall q. (Num q, Ord q) => (q -> ([q] -> ((Int -> [Int]) -> [q])))
f23b x8 x9 x10 = (case ((case x10 of x11 -> 1
                                     _ -> 1) :: Int) of (x12@1) -> x9)
try_f23a = table "f23a" (feed (feed (feed [f23a :: (Integer -> ([Integer] -> (Nat -> Nat)))] 4 inputs22) 4 inputs43) 4 inputs33)
try_f23b = table "f23b" (feed (feed (feed [f23b :: (Integer -> ([Integer] -> ((Int -> [Int]) -> [Integer])))] 4 inputs22) 4 inputs43) 4 inputs44)

-- Case 24
class Cf0a24 a where f24a :: a -> ((Either Int Bool) -> ([[Bool]] -> [[Bool]]))
instance Cf0a24 Int where
  f24a _ (Left (~(~9223372036854775807))) (x1 : x2) = (let x3 _ (x4 : x5) = x5 in x2)
  f24a x6 x7 x8 | (LT : x9) <- (undefined :: [Ordering]) = x8
try_f24a = table "f24a" (feed (feed (feed [f24a :: (Int -> ((Either Int Bool) -> ([[Bool]] -> [[Bool]])))] 4 inputs17) 4 inputs18) 4 inputs45)

-- Case 25
f25a :: ((Maybe Bool) -> (Box Handler))
f25a = (let { x16 = ((mapM_ ((\x17 -> (writer ((seq x17 2), []))) :: ((Bool, Integer) -> (Writer [Int] Int))) ((Box (False, 1)) :: (Box (Bool, Integer))) >> (writer (False, []))) :: (Writer [Int] Bool)) } in (((evalState (case x16 of (~x18) -> (state undefined)
                                                                                                                                                                                                                                          _ -> (state (\_ -> ((return False), 1)))) (((x16 `seq`) `seq` 0) :: Int)) :: (IO Bool)) `seq` (case x16 of { (~x19) -> (\_ -> (case x19 of { x20 -> (Box (Handler (case x20 of x21 -> (case x21 of x22 -> undefined
                                                                                                                                                                                                                                                                                                                                                                                                                                             _ -> (\x23 -> x23))
                                                                                                                                                                                                                                                                                                                                                                                                                         _ -> (\1 -> 0)) 9223372036854775807))
                                                                                                                                                                                                                                                                                                                                                                                     ; _ -> (Box (Handler (\3 -> 0) 1)) }))
                                                                                                                                                                                                                                                                                                                                                     ; _ -> (\x24 -> (Box (Handler (seq x24 (\x25 -> 1)) 0))) })))
f25b :: ((Writer [Int] Bool) -> [(Maybe Bool)])
f25b x26 | False = undefined where { x27 = ((fmap ((\x28 -> (x28 > undefined)) :: (Bool -> Bool)) x26) :: (Writer [Int] Bool)) }
f25c :: ((Box Handler) -> ([(Maybe Bool)] -> ([Bool] -> [Bool])))
f25c (Box _) (x29 : x30) _ = (take 3 [(x29 > Nothing) ..])
f25c x31 (~_) (~x32) | (x32 < x32) = (either ((seq x32 (case x31 of _ -> (\x33 -> undefined)
                                                                    _ -> undefined)) :: (Handler -> [Bool])) ((\x34 -> (case x32 of [] -> []
                                                                                                                                    _ -> (False : undefined))) :: ([Bool] -> [Bool])) ((Left (Handler (case x32 of x35 -> (case x35 of { [] -> (\x36 -> x36)
                                                                                                                                                                                                                                       ; _ -> (\x37 -> x37) })
                                                                                                                                                                                                                   _ -> (\x38 -> x38)) 1)) :: (Either Handler [Bool]))) | otherwise = (foldr ((\x39 -> (\x40 -> x32)) :: ([Bool] -> ([Bool] -> [Bool]))) x32 (Leaf :: (Tree [Bool])))
try_f25a = table "f25a" (feed [f25a :: ((Maybe Bool) -> (Box Handler))] 10 inputs42)
try_f25b = table "f25b" (feed [f25b :: ((Writer [Int] Bool) -> [(Maybe Bool)])] 10 inputs46)
try_f25c = table "f25c" (feed (feed (feed [f25c :: ((Box Handler) -> ([(Maybe Bool)] -> ([Bool] -> [Bool])))] 4 inputs47) 4 inputs48) 4 inputs39)

-- Case 26
f26a :: ((Maybe (Half Int [Int])) -> ((IO Bool) -> ((Half Int [Int]), Bool)))
x1 `f26a` x2 = (let { first l _ = l } in first (first (if | (False && False) -> (undefined, False) | (x1 > (seq x2 (Just (0 :* [])))) -> (((case x1 of { x3 -> (seq x3 0)
                                                                                                                                                       ; _ -> 0 }) :* undefined), False)) ((case ((case x2 of { _ -> []
                                                                                                                                                                                                              ; _ -> [] }) :: [Int]) of x4 -> (x2 `catch` \(_ :: SomeException) -> x2)
                                                                                                                                                                                                                                        x5 | _ <- x2 -> x2) :: (IO Bool))) (first ((return (x1 == ((uncurry ((\(!x6) -> (\(Just -> (Just x7)) -> x1)) :: (Bool -> (Bool -> (Maybe (Half Int [Int]))))) ((runReader (case x2 of x8 -> (reader (\x9 -> (False, False)))
                                                                                                                                                                                                                                                                                                                                                                                                                               _ -> (reader (\x10 -> undefined))) ((case x2 of { (!x11) -> 1
                                                                                                                                                                                                                                                                                                                                                                                                                                                                               ; _ -> 1 }) :: Int)) :: (Bool, Bool))) :: (Maybe (Half Int [Int]))))) :: (IO Bool)) (x1 > (seq x2 Nothing))))
try_f26a = table "f26a" (feed (feed [f26a :: ((Maybe (Half Int [Int])) -> ((IO Bool) -> ((Half Int [Int]), Bool)))] 7 inputs49) 7 inputs50)

-- Case 27
f27a :: (Bool -> (Vague -> (Step Int)))
f27a = x1 where
  x1 False (Vague {}) = (let { _ = x2 } in (case x2 of x5 -> (case x5 of x6 -> (Step (\x7 -> (x7, x7)))
                                                                         _ -> (Step (\(~(!x8)) -> (case x8 of { (~1) -> ((-9223372036854775808), 0)
                                                                                                              ; _ -> (3, 1) }))))
                                                       _ -> (Step (\x9 -> (x9, x9))))) where x2 :: ([Int] -> (IO Int))
                                                                                             x2 (x3 : x4) = (runReader (reader (\(~_) -> (seq x4 (return x3)))) x3)
  x1 (!False) (Vague 1) = (case ((False, False, (0 : [])) :: (Bool, Bool, [Int])) of { (~x10) -> (Step (\1 -> (0, (case x10 of ((~x11), x12, x13) -> (case x12 of { _ -> 0
                                                                                                                                                                  ; _ -> 1 })
                                                                                                                               _ -> 0))))
                                                                                     ; (_, (!(!x14)), (![])) -> (case x14 of True -> (Step (\x15 -> (x15, x15)))
                                                                                                                             _ -> (Step (\x16 -> (x16, x16))))
                                                                                     ; (!x17) -> (Step (\x18 -> (x18, x18))) })
f27b :: ((Maybe Bool) -> (Bool -> (Word, Int)))
_ `f27b` _ = (0, 1)
f27b _ False = (0, 0)
f27b _ x19 = (case x19 of { False -> (1, 0)
                          ; _ -> ((-1), 3) })
f27b Nothing _ = (1, 9223372036854775807)
f27b x20 x21 = (0, 0)
try_f27a = table "f27a" (feed (map runStep (feed (feed [f27a :: (Bool -> (Vague -> (Step Int)))] 4 inputs0) 4 inputs40)) 4 inputs17)
try_f27b = table "f27b" (feed (feed [f27b :: ((Maybe Bool) -> (Bool -> (Word, Int)))] 7 inputs42) 7 inputs0)

-- Case 30
f30a :: ([Char] -> ([Char] -> (Bool -> Bool)))
f30a x1 x2 x3 = (case ((mconcat (case ([] :: [Int]) of x4 -> (seq x1 (case x2 of [] -> []
                                                                                 _ -> []))
                                                       (x5 : (!x6)) -> [])) :: [Char]) of "" -> (case ((state (\x7 -> (case x2 of { "" -> ((-1), 0)
                                                                                                                                  ; _ -> (1, 1) }))) :: (State Int Int)) of x8 -> x3
                                                                                                                                                                            x9 -> x3)
                                                                                          ((!'b') : []) -> (let (x10 : (x11 : x12)) = ((take 3 [(case x1 of { (x13@x14) -> 'λ'
                                                                                                                                                            ; _ -> 'b' }) .. 'b']) :: [Char]) in (x3 && x3)))
f30b :: forall p. (Bool -> (p -> ([p] -> p)))
f30b False x15 (x16 : x17) = (f30b ((f30a ("a" :: [Char]) ("a" :: [Char]) (False :: Bool)) :: Bool) ((case x16 of { (!(!(!x18))) -> x18
                                                                                                                  ; x19 -> x15
                                                                                                                  ; x20 -> x16 }) :: p) x17)
f30b x21 x22 x23 = (last (concatMap ((\x24 -> (((\(x25@x26) -> x23) :: ([Shape] -> [p])) . ((\_ -> (case x23 of [x27, x28] -> []
                                                                                                                _ -> [])) :: (p -> [Shape])) $ x22)) :: (Bool -> [p])) ((runReader (reader (case x21 of True -> (\x29 -> (case x29 of (!0) -> undefined
                                                                                                                                                                                                                                      _ -> (Just False)))
                                                                                                                                                                                                        _ -> (\x30 -> Nothing))) (2 :: Int)) :: (Maybe Bool))))
try_f30a = table "f30a" (feed (feed (feed [f30a :: ([Char] -> ([Char] -> (Bool -> Bool)))] 4 inputs16) 4 inputs16) 4 inputs0)
try_f30b = table "f30b" (feed (feed (feed [f30b :: (Bool -> (Int -> ([Int] -> Int)))] 4 inputs0) 4 inputs17) 4 inputs4)

-- Case 34
f34a :: ([Int] -> [Int])
f34a (1 : (x1 : x2)) | (let x3 = ((f34a x2) :: [Int]) in (x2 == ([] :: [Int]))) = (x1 : x2)
f34a x4 | (((> 0) -> True) : (reverse -> (x5@_))) <- ((liftA2 ((\x6 -> (\x7 -> (case x4 of { (reverse -> x8) -> (seq x8 18446744073709551617)
                                                                                           ; _ -> 3 }))) :: ([Int] -> (Bool -> Int))) ([] :: [[Int]]) ((case x4 of ((!x9) : x10) -> []
                                                                                                                                                                   _ -> []) :: [Bool])) :: [Int]), 1 <- ((fromJust (seq x4 (case x5 of { [x11, x12] -> (case x11 of 18446744073709551617 -> Nothing
                                                                                                                                                                                                                                                                    _ -> Nothing)
                                                                                                                                                                                                                                       ; _ -> Nothing }))) :: Int) = ([0, 1])
f34b :: ((IO (Tree Word)) -> (([Char], Ordering) -> Nat))
f34b = x13 where
  x13 (!_) (~(~_)) = (((\(!_) -> 0) :: ((Wrap Int) -> Nat)) $! ((case (Nothing :: (Maybe [Int])) of (Just [x14, (!_)]) -> (case x14 of { _ -> (Wrap 18446744073709551617)
                                                                                                                                       ; _ -> (Wrap 1) })) :: (Wrap Int)))
  x13 (~x15) ([], _) | let { (Node (~(Node {})) x16 Leaf) = (Leaf :: (Tree Word)) } = (case x16 of 2 -> (seq x16 1)
                                                                                                   1 -> 2
                                                                                                   x17 -> (case x15 of { x18 -> (case x18 of x19 -> (case x19 of { x20 -> 1
                                                                                                                                                                 ; _ -> 0 })
                                                                                                                                             _ -> 0)
                                                                                                                       ; _ -> 0 }))
  x13 x21 _ | x22 <- x21 = (0 + 0) | x23 <- x21 = (seq ((:*) x21 :: Int -> Half (IO (Tree Word)) Int) 1)
try_f34a = table "f34a" (feed [f34a :: ([Int] -> [Int])] 10 inputs4)
try_f34b = table "f34b" (feed (feed [f34b :: ((IO (Tree Word)) -> (([Char], Ordering) -> Nat))] 7 inputs51) 7 inputs52)

-- Case 35
class Cf0a35 a where f35a :: a -> ((IO (Maybe Age)) -> ((IO Handler) -> (IO Handler)))
instance Cf0a35 Age where
  f35a x1 x2 x3 = (do { ~x9 <- x2; ~(Just (Age {})) <- x2; return (Handler (\x10 -> x10) (case x3 of { x11 -> (case x11 of x12 -> (case x12 of x13 -> (case x13 of { x14 -> (case x14 of x15 -> 0
                                                                                                                                                                                         _ -> 1)
                                                                                                                                                                   ; _ -> 1 })
                                                                                                                                               _ -> 0)
                                                                                                                           _ -> 1)
                                                                                                     ; _ -> 2 })) }) where x4 _ x5 = ((`const` x5) x2)
                                                                                                                           x4 x6 _ = (let x7 _ = x3
                                                                                                                                          x7 x8 = x6 in x2)
f35b :: (() -> (Colour -> ((Bool, Bool) -> (Bool, Bool))))
f35b x16 (Blue {}) x17 = x17
f35b x18 Green _ = ((x18 > ()), True)
f35b _ x19 x20 = x20
f35c :: (Bool -> (Bool -> Int))
f35c _ False = 1
_ `f35c` _ = undefined
f35c x21 _ = 0
f35c _ False = 1
try_f35a = table "f35a" (feed (feed (feed [f35a :: (Age -> ((IO (Maybe Age)) -> ((IO Handler) -> (IO Handler))))] 4 inputs34) 4 inputs53) 4 inputs54)
try_f35b = table "f35b" (feed (feed (feed [f35b :: (() -> (Colour -> ((Bool, Bool) -> (Bool, Bool))))] 4 inputs55) 4 inputs37) 4 inputs56)
try_f35c = table "f35c" (feed (feed [f35c :: (Bool -> (Bool -> Int))] 7 inputs0) 7 inputs0)

-- Case 36
f36a :: ((Tree Bool) -> (Bool -> ((Writer [Int] Int) -> Bool)))
f36a = x1 where
  x1 (Node x2 x3 x4) True x5 = (let x7 = ((x1 x2 ((min x3 x3) :: Bool) ((do { x6 <- ((writer (x4, [])) :: (Writer [Int] (Tree Bool))); x5 }) :: (Writer [Int] Int))) :: Bool) in (if | x3 -> x7 | x3 -> x7))
  x1 Leaf (!False) x8 = (maybe False ((seq x8 (case x9 of x11 -> (\x12 -> False)
                                                          _ -> (\(Wrap {}) -> False))) :: ((Wrap Bool) -> Bool)) ((Just (case x9 of { _ -> (Wrap False)
                                                                                                                                    ; _ -> (Wrap False) })) :: (Maybe (Wrap Bool)))) where x9 = ((do { x8; let { x10 = x8 }; x8 }) :: (Writer [Int] Int))
  x1 _ x13 x14 = (case ((x13 && x13) :: Bool) of (~True) -> x13
                                                 (~x15) -> x15)
f36b :: (Bool -> (Int -> (Bool -> Int)))
f36b x16 (x17@x18) False = x18
f36b x19 0 True = (case x19 of x20 -> 18446744073709551617
                               _ -> 1)
f36b x21 1 _ = 0
f36b x22 x23 x24 = x23
try_f36a = table "f36a" (feed (feed (feed [f36a :: ((Tree Bool) -> (Bool -> ((Writer [Int] Int) -> Bool)))] 4 inputs5) 4 inputs0) 4 inputs57)
try_f36b = table "f36b" (feed (feed (feed [f36b :: (Bool -> (Int -> (Bool -> Int)))] 4 inputs0) 4 inputs17) 4 inputs0)

-- The inputs
inputs0 :: [Bool]
inputs0 = [undefined, True, False]
inputs1 :: [Double]
inputs1 = [undefined, 1, 0, (-0.0), 0.5, (-2.5), 0.1, 1e308]
inputs2 :: [Chain]
inputs2 = [undefined, (Link 0 (0 :> End)), (2 :> (Link 9223372036854775807 (undefined :> End))), End, (Link 1 undefined), (1 :> End), (undefined :> End), (0 :> End), (1 :> (undefined :> (1 :> End))), (0 :> (Link 18446744073709551617 (Link 3 End)))]
inputs3 :: [(Writer [Int] [[Int]])]
inputs3 = [undefined, (writer ((((-1) : []) : ([] : [])), (0 : (9223372036854775807 : [])))), (writer (undefined, (1 : []))), (writer (((1 : []) : ([] : [])), (1 : (0 : [])))), (writer ([], undefined)), (writer (([] : []), (1 : (0 : [])))), (writer (undefined, [])), (writer ((((-9223372036854775808) : []) : ([] : [])), (2 : (0 : [])))), (writer ([], [])), (writer (([] : ([] : [])), (0 : ((-1) : []))))]
inputs4 :: [[Int]]
inputs4 = [undefined, (1 : (0 : (1 : []))), (undefined : (undefined : [])), (9223372036854775807 : (9223372036854775807 : (1 : []))), (3 : undefined), (0 : (0 : (1 : []))), (undefined : undefined), (1 : (1 : (0 : []))), (0 : []), (1 : (1 : (1 : [])))]
inputs5 :: [(Tree Bool)]
inputs5 = [undefined, (Node Leaf True (Node Leaf False Leaf)), (Node Leaf undefined Leaf), Leaf, (Node (Node Leaf False Leaf) undefined Leaf), (Node (Node Leaf True (Node Leaf False Leaf)) True Leaf), (Node (Node undefined undefined Leaf) undefined undefined), (Node (Node Leaf False (Node Leaf False Leaf)) False Leaf), (Node (Node Leaf True (Node Leaf undefined Leaf)) False Leaf), (Node Leaf True (Node Leaf False (Node Leaf False Leaf)))]
inputs6 :: [(Half Bool Bool)]
inputs6 = [undefined, (True :* True), (False :* False), (True :* False), (False :* True)]
inputs7 :: [Shape]
inputs7 = [undefined, (Disc 0), (Disc undefined), Dot, (Slab 0 (-9223372036854775808) undefined), (Slab 1 1 True), (Slab 1 0 True), (Slab 1 1 False), (Slab undefined 1 True), (Disc 1)]
inputs8 :: [(Tree Int)]
inputs8 = [undefined, (Node Leaf 1 (Node (Node Leaf 1 Leaf) 0 Leaf)), (Node undefined undefined (Node undefined 9223372036854775807 Leaf)), (Node Leaf 0 (Node Leaf 3 Leaf)), (Node Leaf 0 undefined), Leaf, (Node Leaf 0 (Node (Node undefined undefined Leaf) 0 undefined)), (Node Leaf 0 (Node Leaf 0 Leaf)), (Node (Node undefined 0 (Node Leaf 0 Leaf)) undefined (Node undefined 18446744073709551617 Leaf)), (Node Leaf 1 Leaf)]
inputs9 :: [((Half Account (Int -> Int)), [Char])]
inputs9 = [undefined, (((Account 1 False []) :* (\v0 -> v0 `seq` v0)), ('b' : ('a' : []))), (((Account undefined False []) :* (\v0 -> v0 `seq` v0)), []), (((Account 0 False []) :* (\v0 -> v0 `seq` v0)), ('b' : [])), (((Account 1 False []) :* (\v0 -> v0 `seq` v0)), ('a' : undefined)), (((Account 0 False []) :* (\v0 -> v0)), ('a' : ('a' : []))), (((Account 1 False []) :* undefined), undefined), (((Account 0 False []) :* (\v0 -> v0 `seq` 0)), ('a' : ('b' : []))), (((Account 0 False []) :* undefined), undefined), (((Account 0 False []) :* (\v0 -> v0)), ('\0' : []))]
inputs10 :: [(Either Int Handler)]
inputs10 = [undefined, (Left 1), (Left undefined), (Left 0), (Right (Handler undefined 0)), (Right (Handler (\v0 -> v0) 1)), (Right undefined), (Right (Handler (\v0 -> v0 `seq` v0) 3)), (Right (Handler (\v0 -> 0) undefined)), (Right (Handler (\v0 -> v0 `seq` v0) 0))]
inputs11 :: [[(Int, Bool)]]
inputs11 = [undefined, [], (undefined : []), ((1, True) : ((1, False) : ((0, False) : []))), (undefined : (undefined : undefined)), ((3, False) : ((1, False) : ((1, False) : []))), (undefined : undefined), ((1, True) : []), (undefined : ((0, False) : undefined)), ((0, False) : [])]
inputs12 :: [(Either Int [Int])]
inputs12 = [undefined, (Left 2), (Right []), (Right (1 : (18446744073709551617 : []))), (Right undefined), (Left 1), (Right (undefined : (9223372036854775807 : undefined))), (Left (-1)), (Left 0), (Right (1 : (1 : [])))]
inputs13 :: [(Box Bool)]
inputs13 = [undefined, (Box True), (Box undefined), (Box False)]
inputs14 :: [[[Int]]]
inputs14 = [undefined, ([] : ([] : ([] : []))), ((0 : undefined) : ([] : ([] : []))), [], ((undefined : (1 : undefined)) : undefined), ((3 : (0 : [])) : ((0 : []) : [])), ((1 : undefined) : ((1 : []) : ([] : undefined))), ((0 : (0 : [])) : []), ((undefined : undefined) : undefined), ((0 : (0 : [])) : ((1 : []) : ([] : [])))]
inputs15 :: [(State Int Bool)]
inputs15 = [undefined, (state (\v0 -> v0 `seq` (False, 0))), (state (\v0 -> (True, undefined))), (state (\v0 -> (False, (-9223372036854775808)))), (state (\v0 -> undefined)), (state (\v0 -> (False, 0))), (state (\v0 -> v0 `seq` (True, 0))), (state (\v0 -> (True, 1))), (state (\v0 -> v0 `seq` (undefined, 1))), (state (\v0 -> (True, 0)))]
inputs16 :: [[Char]]
inputs16 = [undefined, ('b' : []), ('b' : undefined), ('a' : []), ('b' : (undefined : undefined)), ('a' : ('\0' : ('a' : []))), ('\n' : undefined), ('b' : ('b' : ('b' : []))), (undefined : undefined), []]
inputs17 :: [Int]
inputs17 = [undefined, 1, 0, 18446744073709551617, (-9223372036854775808), 2, (-1), 9223372036854775807]
inputs18 :: [(Either Int Bool)]
inputs18 = [undefined, (Right True), (Right undefined), (Right False), (Left 1), (Left 0), (Left undefined), (Left (-9223372036854775808)), (Left 2), (Left 9223372036854775807)]
inputs19 :: [(Wrap Integer)]
inputs19 = [undefined, (Wrap 0), (Wrap 1), (Wrap (-9223372036854775809)), (Wrap 2), (Wrap (-1)), (Wrap 9223372036854775808)]
inputs20 :: [((Box Bool), [Int])]
inputs20 = [undefined, ((Box False), []), (undefined, undefined), ((Box False), (2 : (0 : []))), ((Box undefined), []), ((Box True), (18446744073709551617 : (0 : []))), ((Box False), undefined), ((Box False), (0 : ((-1) : []))), (undefined, (undefined : (undefined : undefined))), ((Box True), [])]
inputs21 :: [Rose]
inputs21 = [undefined, (Rose 0 ((Rose (-9223372036854775808) []) : [])), (Rose 0 undefined), (Rose 1 ((Rose 0 []) : ((Rose 0 []) : []))), (Rose 0 (undefined : [])), (Rose 3 []), (Rose undefined undefined), (Rose 2 ((Rose 0 []) : ((Rose 1 []) : []))), (Rose undefined ((Rose 1 undefined) : undefined)), (Rose 0 ((Rose 0 []) : ((Rose 1 []) : [])))]
inputs22 :: [Integer]
inputs22 = [undefined, 0, 1, 9223372036854775808, (-9223372036854775809), 2]
inputs23 :: [(Box [Int])]
inputs23 = [undefined, (Box (1 : (1 : []))), (Box (undefined : (undefined : []))), (Box (0 : ((-9223372036854775808) : []))), (Box (undefined : (1 : []))), (Box (0 : [])), (Box (1 : (undefined : []))), (Box []), (Box undefined), (Box (0 : ((-1) : [])))]
inputs24 :: [(Wrap Int)]
inputs24 = [undefined, (Wrap 0), (Wrap 1), (Wrap 3), (Wrap (-1)), (Wrap 2)]
inputs25 :: [(Int, Int)]
inputs25 = [undefined, (0, 1), (1, undefined), (0, 0), (18446744073709551617, undefined), (1, 1), (undefined, 1), ((-1), (-1)), (0, undefined), (2, 2)]
inputs26 :: [([Bool] -> Int)]
inputs26 = [undefined, (\v0 -> 0), (\v0 -> v0 `seq` undefined), (\v0 -> v0 `seq` 0), (\v0 -> 1), (\v0 -> v0 `seq` 1), (\v0 -> undefined), (\v0 -> 9223372036854775807), (\v0 -> v0 `seq` 9223372036854775807), (\v0 -> v0 `seq` 2)]
inputs27 :: [(IO [Int])]
inputs27 = [undefined, (return []), (return (1 : undefined)), (return (1 : (0 : ((-1) : [])))), (return (0 : (0 : (undefined : [])))), (return ((-1) : (2 : []))), (return (undefined : (0 : undefined))), (return (0 : ((-1) : (0 : [])))), (return (0 : undefined)), (return (1 : (1 : [])))]
inputs28 :: [(Either Int Int)]
inputs28 = [undefined, (Right 1), (Left undefined), (Left 0), (Right undefined), (Right 0), (Right (-1)), (Left (-9223372036854775808)), (Left 1), (Left 9223372036854775807)]
inputs29 :: [(Int -> Vague)]
inputs29 = [undefined, (\v0 -> v0 `seq` (Vague (-1))), (\v0 -> undefined), (\v0 -> (Vague 1)), (\v0 -> v0 `seq` undefined), (\v0 -> v0 `seq` (Vague 1)), (\v0 -> (Vague undefined)), (\v0 -> (Vague 0)), (\v0 -> v0 `seq` (Vague undefined)), (\v0 -> v0 `seq` (Vague 18446744073709551617))]
inputs30 :: [(Int -> Int)]
inputs30 = [undefined, (\v0 -> v0 `seq` 0), (\v0 -> v0), (\v0 -> 0), (\v0 -> undefined), (\v0 -> 1), (\v0 -> v0 `seq` undefined), (\v0 -> v0 `seq` v0), (\v0 -> v0 `seq` 1), (\v0 -> v0 `seq` 18446744073709551617)]
inputs31 :: [([Int], Bool, Int)]
inputs31 = [undefined, ((1 : (3 : [])), True, 0), (((-1) : undefined), True, 2), ((1 : []), False, 0), (undefined, True, 0), ((1 : []), False, 1), (undefined, False, 0), ((1 : (0 : [])), False, 1), ((1 : (2 : [])), False, (-9223372036854775808)), ((1 : []), True, 3)]
inputs32 :: [(Reader Int Int)]
inputs32 = [undefined, (reader (\v0 -> 1)), (reader (\v0 -> undefined)), (reader (\v0 -> 9223372036854775807)), (reader (\v0 -> v0 `seq` v0)), (reader (\v0 -> v0)), (reader (\v0 -> v0 `seq` undefined)), (reader (\v0 -> 18446744073709551617)), (reader (\v0 -> v0 `seq` 1)), (reader (\v0 -> v0 `seq` 0))]
inputs33 :: [Nat]
inputs33 = [undefined, Z, (S (S undefined)), (S (S Z)), (S Z), (S (S (S Z))), (S undefined)]
inputs34 :: [Age]
inputs34 = [undefined, (Age 0), (Age 1), (Age 3), (Age (-9223372036854775808)), (Age (-1)), (Age 18446744073709551617), (Age 9223372036854775807), (Age 2)]
inputs35 :: [(Int, Bool, Bool)]
inputs35 = [undefined, (1, True, False), (0, False, undefined), (3, False, True), (undefined, undefined, undefined), (1, False, True), (1, undefined, True), ((-9223372036854775808), False, False), (1, False, False), (0, False, False)]
inputs36 :: [(Box ([Int], Bool, Bool))]
inputs36 = [undefined, (Box ((0 : []), False, True)), (Box ([], False, undefined)), (Box ([], True, False)), (Box ((1 : []), False, undefined)), (Box (((-9223372036854775808) : []), True, False)), (Box ((9223372036854775807 : []), undefined, True)), (Box ((1 : []), True, False)), (Box undefined), (Box ([], False, False))]
inputs37 :: [Colour]
inputs37 = [undefined, Green, Blue, Red]
inputs38 :: [(Step Int)]
inputs38 = [undefined, (Step (\v0 -> (0, 0))), (Step (\v0 -> v0 `seq` (1, undefined))), (Step (\v0 -> v0 `seq` (1, 3))), (Step (\v0 -> (1, undefined))), (Step (\v0 -> (0, (-1)))), (Step (\v0 -> v0 `seq` (undefined, 2))), (Step (\v0 -> (18446744073709551617, 9223372036854775807))), (Step (\v0 -> undefined)), (Step (\v0 -> (1, 0)))]
inputs39 :: [[Bool]]
inputs39 = [undefined, (True : (False : [])), (True : (False : undefined)), (True : []), (False : undefined), (False : []), (undefined : []), (False : (True : (False : []))), (undefined : (False : (undefined : []))), []]
inputs40 :: [Vague]
inputs40 = [undefined, (Vague 18446744073709551617), (Vague undefined), (Vague 3), (Vague 1), (Vague 0), (Vague (-1)), (Vague 9223372036854775807), (Vague (-9223372036854775808)), (Vague 2)]
inputs41 :: [(State Int (Step Char))]
inputs41 = [undefined, (state (\v0 -> ((Step (\v0 -> ('b', 1))), 1))), (state (\v0 -> v0 `seq` (undefined, 0))), (state (\v0 -> v0 `seq` ((Step (\v0 -> v0 `seq` ('\1114111', 9223372036854775807))), 1))), (state (\v0 -> ((Step (\v0 -> (undefined, 1))), undefined))), (state (\v0 -> ((Step (\v0 -> v0 `seq` ('b', 2))), 1))), (state (\v0 -> ((Step (\v0 -> v0 `seq` (undefined, 1))), 0))), (state (\v0 -> ((Step (\v0 -> ('b', 0))), 0))), (state (\v0 -> ((Step (\v0 -> ('\0', undefined))), 1))), (state (\v0 -> v0 `seq` ((Step (\v0 -> v0 `seq` ('a', 0))), 1)))]
inputs42 :: [(Maybe Bool)]
inputs42 = [undefined, (Just True), (Just undefined), Nothing, (Just False)]
inputs43 :: [[Integer]]
inputs43 = [undefined, (0 : (0 : [])), (undefined : undefined), (1 : []), (1 : (undefined : (1 : []))), (1 : ((-1) : (1 : []))), ((-9223372036854775809) : undefined), (1 : (0 : (0 : []))), (1 : (1 : undefined)), []]
inputs44 :: [(Int -> [Int])]
inputs44 = [undefined, (\v0 -> v0 `seq` (0 : (1 : []))), (\v0 -> v0 `seq` (1 : (9223372036854775807 : undefined))), (\v0 -> (0 : [])), (\v0 -> v0 `seq` (undefined : (undefined : undefined))), (\v0 -> v0 `seq` []), (\v0 -> v0 `seq` (undefined : undefined)), (\v0 -> (0 : (0 : []))), (\v0 -> (1 : (undefined : []))), (\v0 -> ((-1) : ((-1) : [])))]
inputs45 :: [[[Bool]]]
inputs45 = [undefined, ((True : (False : [])) : ((False : []) : [])), ((undefined : (undefined : [])) : (undefined : ([] : []))), ((True : (False : [])) : ((False : []) : ([] : []))), ([] : ((False : []) : (undefined : []))), ((False : (False : [])) : ((False : []) : [])), (undefined : undefined), [], ((undefined : undefined) : ([] : ([] : []))), ((False : (False : [])) : ((False : []) : ([] : [])))]
inputs46 :: [(Writer [Int] Bool)]
inputs46 = [undefined, (writer (False, (1 : (1 : [])))), (writer (undefined, [])), (writer (False, (9223372036854775807 : (0 : [])))), (writer (True, undefined)), (writer (False, (0 : (1 : [])))), (writer (undefined, (undefined : []))), (writer (True, (1 : (1 : [])))), (writer (False, (0 : undefined))), (writer (False, []))]
inputs47 :: [(Box Handler)]
inputs47 = [undefined, (Box (Handler (\v0 -> 0) 1)), (Box undefined), (Box (Handler (\v0 -> v0 `seq` v0) 1)), (Box (Handler undefined 9223372036854775807)), (Box (Handler (\v0 -> v0 `seq` 0) 0)), (Box (Handler (\v0 -> v0) undefined)), (Box (Handler (\v0 -> v0) 1)), (Box (Handler undefined 3)), (Box (Handler (\v0 -> v0 `seq` 1) 1))]
inputs48 :: [[(Maybe Bool)]]
inputs48 = [undefined, ((Just True) : ((Just False) : (Nothing : []))), (undefined : undefined), (Nothing : (Nothing : (Nothing : []))), ((Just undefined) : []), ((Just False) : ((Just False) : (Nothing : []))), (Nothing : (undefined : (undefined : []))), (Nothing : []), (Nothing : undefined), []]
inputs49 :: [(Maybe (Half Int [Int]))]
inputs49 = [undefined, Nothing, (Just undefined), (Just (1 :* (0 : []))), (Just (1 :* undefined)), (Just (1 :* [])), (Just ((-9223372036854775808) :* undefined)), (Just (3 :* [])), (Just (1 :* (0 : undefined))), (Just (1 :* (1 : [])))]
inputs50 :: [(IO Bool)]
inputs50 = [undefined, (return True), (return False)]
inputs51 :: [(IO (Tree Word))]
inputs51 = [undefined, (return (Node (Node (Node Leaf 2 Leaf) 2 Leaf) 2 (Node Leaf (-1) (Node Leaf 0 Leaf)))), (return (Node undefined undefined Leaf)), (return Leaf), (return (Node (Node Leaf undefined (Node Leaf 1 undefined)) 0 undefined)), (return (Node (Node (Node Leaf 0 Leaf) 1 Leaf) 0 Leaf)), (return (Node undefined 1 undefined)), (return (Node (Node (Node Leaf 0 Leaf) 0 Leaf) 1 (Node Leaf 0 (Node Leaf (-1) Leaf)))), (return (Node (Node undefined 1 Leaf) 0 (Node Leaf 18446744073709551615 Leaf))), (return (Node Leaf 0 Leaf))]
inputs52 :: [([Char], Ordering)]
inputs52 = [undefined, (('\55296' : []), EQ), ([], undefined), ([], EQ), (undefined, undefined), (('\55296' : ('\n' : [])), LT), (('a' : (undefined : undefined)), GT), (('b' : []), LT), (undefined, GT), (('b' : ('a' : [])), LT)]
inputs53 :: [(IO (Maybe Age))]
inputs53 = [undefined, (return Nothing), (return (Just undefined)), (return (Just (Age (-1)))), (return (Just (Age 1))), (return (Just (Age 0))), (return (Just (Age 3))), (return (Just (Age (-9223372036854775808))))]
inputs54 :: [(IO Handler)]
inputs54 = [undefined, (return (Handler (\v0 -> v0 `seq` 3) 0)), (return (Handler (\v0 -> v0 `seq` undefined) undefined)), (return (Handler (\v0 -> 1) 0)), (return (Handler undefined 0)), (return (Handler (\v0 -> v0) 0)), (return (Handler (\v0 -> v0 `seq` v0) 1)), (return (Handler (\v0 -> v0 `seq` 0) 0)), (return (Handler (\v0 -> v0) undefined)), (return (Handler (\v0 -> v0 `seq` 3) 9223372036854775807))]
inputs55 :: [()]
inputs55 = [undefined, ()]
inputs56 :: [(Bool, Bool)]
inputs56 = [undefined, (True, True), (undefined, False), (True, False), (True, undefined), (False, False), (False, undefined), (False, True), (undefined, undefined)]
inputs57 :: [(Writer [Int] Int)]
inputs57 = [undefined, (writer (1, (1 : (0 : [])))), (writer (0, undefined)), (writer (9223372036854775807, (0 : (1 : [])))), (writer (1, undefined)), (writer (9223372036854775807, (3 : (0 : [])))), (writer (0, (3 : (1 : [])))), (writer (3, ((-1) : (0 : [])))), (writer (undefined, (0 : []))), (writer (0, (0 : [])))]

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
  try_f6a :
  try_f6b :
  try_f6c :
  try_f8a :
  try_f9a :
  try_f9b :
  try_f9c :
  try_f11a :
  try_f12a :
  try_f12b :
  try_f12c :
  try_f13a :
  try_f13b :
  try_f13c :
  try_f14a :
  try_f15a :
  try_f15b :
  try_f15c :
  try_f16a :
  try_f16b :
  try_f16c :
  try_f17a :
  try_f18a :
  try_f18b :
  try_f19a :
  try_f20a :
  try_f20b :
  try_f20c :
  try_f22a :
  try_f22b :
  try_f23a :
  try_f23b :
  try_f24a :
  try_f25a :
  try_f25b :
  try_f25c :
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

data Rose = Rose Int [Rose] deriving (Eq, Ord, Show)
instance Out Rose where parts d (Rose x xs) = con "Rose" [out d x, out d xs]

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
instance Enum Vague where { toEnum = Vague; fromEnum _ = 1; pred _ = Vague 0 }
instance Bounded Vague where minBound = Vague 0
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

instance Out a => Out (IO a) where parts d m = con "IO" [(m >>= out d) `catch` \(_ :: SomeException) -> putStr "_"]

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
