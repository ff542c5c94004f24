-- The n-queens puzzle, solved three ways: by a list comprehension, by filtering permutations,
-- and by backtracking with success and failure continuations.
module Main where

type Column = Int

-- The column of the queen in each row, most recently placed first.
type Board = [Column]

safe :: Column -> Board -> Bool
safe q board = and [q /= c && abs (q - c) /= d | (d, c) <- zip [1 ..] board]

queens :: Int -> [Board]
queens n = place n
  where
    place 0 = [[]]
    place k = [q : board | board <- place (k - 1), q <- [1 .. n], safe q board]

-- Every way to take one element out of a list.
selections [] = []
selections (x : xs) = (x, xs) : [(y, x : ys) | (y, ys) <- selections xs]

permutations :: [a] -> [[a]]
permutations [] = [[]]
permutations xs = [y : zs | (y, ys) <- selections xs, zs <- permutations ys]

valid :: Board -> Bool
valid [] = True
valid (q : board) = safe q board && valid board

bruteForce :: Int -> [Board]
bruteForce = filter valid . permutations . enumFromTo 1

search :: Int -> (Board -> r -> r) -> r -> r
search n found = extend 0 []
  where
    extend row board failure
      | row == n = found board failure
      | otherwise = try 1
      where
        try q
          | q > n = failure
          | safe q board = extend (row + 1) (q : board) (try (q + 1))
          | otherwise = try (q + 1)

firstSolution :: Int -> Maybe Board
firstSolution n = search n (\board _ -> Just board) Nothing

countSolutions :: Int -> Int
countSolutions n = search n (const (+ 1)) 0

mirror, rotate :: Board -> Board
mirror board = map (length board + 1 -) board
rotate board = mirror [row | c <- [1 .. length board], (row, q) <- zip [1 ..] board, q == c]

symmetries :: Board -> [Board]
symmetries board = turns ++ map mirror turns
  where turns = take 4 (iterate rotate board)

-- One solution from each class under rotation and reflection.
fundamental :: [Board] -> [Board]
fundamental = filter (\board -> board == minimum (symmetries board))

render :: Board -> [String]
render board = map row board
  where row q = [if c == q then 'Q' else '.' | c <- [1 .. length board]]

demo :: ([Int], Int, [Board], [String])
demo =
  ( map countSolutions [1 .. 5]
  , length (bruteForce 5)
  , fundamental (queens 5)
  , maybe ["no solution"] render (firstSolution 6)
  )

main :: IO ()
main = print demo
