-- Conway's Game of Life, on an unbounded plane as a sorted list of live cells
-- and on a torus as a grid.
module Main where

infixl 6 .+.

type Cell = (Int, Int)

-- The live cells, in increasing order.
newtype World = World [Cell]
  deriving (Eq, Show)

data State = Dead | Alive
  deriving (Eq, Enum, Show)

data Fate = Dies Int | Still | Oscillates Int | Travels Int Cell | Unknown
  deriving (Eq, Show)

(.+.) :: Cell -> Cell -> Cell
(r, c) .+. (dr, dc) = (r + dr, c + dc)

rule :: State -> Int -> State
rule _ 3 = Alive
rule state 2 = state
rule _ _ = Dead

-- The plane

fromPicture :: [String] -> World
fromPicture rows = World [(r, c) | (r, row) <- zip [0 ..] rows, (c, '#') <- zip [0 ..] row]

population (World cells) = length cells

corner :: World -> Cell
corner (World cells) = let (rs, cs) = unzip cells in (minimum rs, minimum cs)

shift :: Cell -> World -> World
shift by (World cells) = World (map (.+. by) cells)

-- Adds two sorted tallies.
tally :: Ord a => [(a, Int)] -> [(a, Int)] -> [(a, Int)]
tally [] ys = ys
tally xs [] = xs
tally xs@(x@(a, m) : xt) ys@(y@(b, n) : yt)
  | a < b = x : tally xt ys
  | a > b = y : tally xs yt
  | otherwise = (a, m + n) : tally xt yt

step :: World -> World
step (World cells) = World [cell | (cell, n) <- counts, rule (stateOf cell) n == Alive]
  where
    counts = foldr1 tally [[(cell .+. d, 1) | cell <- cells] | d <- directions]
    directions = [(dr, dc) | dr <- [-1 .. 1], dc <- [-1 .. 1], (dr, dc) /= (0, 0)]
    stateOf cell = if cell `elem` cells then Alive else Dead

fate :: Int -> World -> Fate
fate patience start = go (zip [1 .. patience] (tail (iterate step start)))
  where
    (r0, c0) = corner start
    go [] = Unknown
    go ((age, world) : later)
      | population world == 0 = Dies age
      | world == start = if age == 1 then Still else Oscillates age
      | world == shift offset start = Travels age offset
      | otherwise = go later
      where offset = corner world .+. (-r0, -c0)

-- The torus

type Grid = [[State]]

toGrid :: Int -> World -> Grid
toGrid size (World cells) = [[toEnum (fromEnum ((r, c) `elem` cells)) | c <- range] | r <- range]
  where range = [0 .. size - 1]

-- Combines each element with its two neighbours, wrapping round at the ends.
around :: (a -> a -> a -> b) -> [a] -> [b]
around f xs = zipWith3 f (last xs : xs) xs (tail (cycle xs))

stepGrid :: Grid -> Grid
stepGrid grid = zipWith (zipWith next) grid blocks
  where
    blocks = around (zipWith3 add3) (map (around add3 . map fromEnum) grid)
    add3 a b c = a + b + c
    next state total = rule state (total - fromEnum state)

render :: Grid -> [String]
render = map (map ((".#" !!) . fromEnum))

block, blinker, glider, rPentomino :: World
block = fromPicture ["##", "##"]
blinker = fromPicture ["###"]
glider = fromPicture [".#.", "..#", "###"]
rPentomino = fromPicture [".##", "##.", ".#."]

demo :: ([Fate], [Int], World, [String])
demo =
  ( map (fate 5) [block, blinker, glider, rPentomino, fromPicture ["#..", ".#.", "..#"]]
  , map population (take 10 (iterate step rPentomino))
  , step blinker
  , render (iterate stepGrid (toGrid 6 glider) !! 16)
  )

main :: IO ()
main = print demo
