{-# LANGUAGE BangPatterns, LambdaCase #-}
{- Every form of the language, {- with nested comments, -} for language.tsv. -}
module Language (module Language) where

import Prelude hiding (lookup)
import qualified Prelude as P

infixr 5 :+:, +++
infixl 6 `minus`

data Colour = Red | Green | Blue deriving (Eq, Ord, Enum, Show, Bounded)
data Chain a = End | a :+: Chain a deriving (Eq, Ord, Show)
data Strict = Strict !Int Int deriving Show
data Named = Int `And` Int | (:%) Int Int deriving Show
data Point = Point { px :: Int, py :: Int } deriving Eq
newtype Age = Age Int deriving (Eq, Ord, Show)
type Table k v = [(k, v)]

(+++) :: Chain a -> Chain a -> Chain a
End +++ ys = ys
(x :+: xs) +++ ys = x :+: xs +++ ys

a `minus` b = a - b
(f <.> g) x = f (g x)

lookup :: Eq k => k -> Table k v -> v
lookup k table = maybe (error "missing") id (P.lookup k table)

classify n
  | n < 0, even n = "negative even"
  | n < 0 = "negative"
  | Just name <- P.lookup n names, let loud = name ++ "!" = loud
  where names = [(1, "one")]
classify 0 = "zero"
classify _ = "many"

sign (-1) = 'm'; sign 0x10 = 'h'; sign 0o7 = 'o'; sign _ = '?'
greet "hi" = 1
greet ['h', _] = 2
greet ('h' : _) = 3
greet _ = 4

firstTwo whole@(x : rest@(y : _)) = (x, y, length whole, length rest)
lazyPair ~(a, ~(b, _)) flag = if flag then a + b else 0
banged !x _ = 0
unwrap (Age _) = 0
norm (Point x y) = abs x + abs y

(quotient, remainder) = 17 `divMod` 5
ones@(one : _) = 1 : ones

braces = let { a = 1; b = 2; } in a + b
closedByBracket = (let x = 1 in x, case 2 of y -> y, [z | let z = 3, z > 0])
closedByKeyword c = if case c of Red -> True
                                 _ -> False
                    then let a = 1
                             b = 2 in a + b else 0
whereAfterCase n = case n of
  0 -> zero
  _ -> other where other = 2
  where zero = 1
nestedLet = let a = let b = 1
                    in b
                c = 2
            in a + c
emptyWhere = 1 where
polymorphic = let twice f = f . f in (twice (+ 1) 0, twice not True)
localFixity = let infixr 6 -. ; a -. b = a - b in 10 -. 3 -. 2
lambdaCase = \case { [] -> 0; _ -> 1 }
isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)
x --> y = not x || y -- an operator, then a comment
größe' = 1
gap = "a\
      \b\x41\66\o103\^A\DEL\SOH\SO\&H\1234\&5"
