-- Graph algorithms: depth-first forests, topological order, strongly connected components,
-- breadth-first search through a maze, and Dijkstra's shortest paths.
{-# LANGUAGE BangPatterns #-}
module Main where

infixl 5 |>
infix 6 -->

type Cost = Int

data Edge v = Edge v v !Cost
  deriving (Eq, Show)

data Graph v = Graph [v] [Edge v]

data Rose v = Rose v [Rose v]
  deriving Show

(-->) :: v -> [(v, Cost)] -> [Edge v]
from --> targets = [Edge from to cost | (to, cost) <- targets]

nub [] = []
nub (x : xs) = x : nub (filter (/= x) xs)

fromEdges :: Eq v => [Edge v] -> Graph v
fromEdges edges = Graph (nub (concat [[a, b] | Edge a b _ <- edges])) edges

outgoing :: Eq v => Graph v -> v -> [(v, Cost)]
outgoing (Graph _ edges) v = [(b, cost) | Edge a b cost <- edges, a == v]

transpose :: Graph v -> Graph v
transpose (Graph vs edges) = Graph vs (map (\(Edge a b cost) -> Edge b a cost) edges)

-- Depth-first search

forest :: Eq v => Graph v -> [v] -> [Rose v]
forest graph = fst . visit []
  where
    visit seen [] = ([], seen)
    visit seen (v : vs)
      | v `elem` seen = visit seen vs
      | otherwise =
          let (children, seen') = visit (v : seen) (map fst (outgoing graph v))
              (siblings, seen'') = visit seen' vs
           in (Rose v children : siblings, seen'')

preorder, postorder :: Rose v -> [v]
preorder (Rose v children) = v : concatMap preorder children
postorder (Rose v children) = concatMap postorder children ++ [v]

topological :: Eq v => Graph v -> [v]
topological graph@(Graph vs _) = reverse . concatMap postorder $ forest graph vs

components :: Eq v => Graph v -> [[v]]
components graph = map preorder (forest (transpose graph) (topological graph))

-- Breadth-first search

data Queue a = Queue [a] [a]

(|>) :: Queue a -> a -> Queue a
Queue front back |> x = Queue front (x : back)

pop :: Queue a -> Maybe (a, Queue a)
pop (Queue [] []) = Nothing
pop (Queue [] back) = pop (Queue (reverse back) [])
pop (Queue (x : front) back) = Just (x, Queue front back)

breadthFirst :: Eq s => (s -> [s]) -> (s -> Bool) -> s -> Maybe [s]
breadthFirst moves goal start = go [start] (Queue [[start]] [])
  where
    go seen queue = case pop queue of
      Just (path@(here : _), rest)
        | goal here -> Just (reverse path)
        | otherwise ->
            let fresh = filter (`notElem` seen) (moves here)
             in go (fresh ++ seen) (foldl (|>) rest (map (: path) fresh))
      _ -> Nothing

solveMaze :: [String] -> Maybe [String]
solveMaze rows = maybe Nothing (Just . draw) (breadthFirst moves ((== 'E') . at) start)
  where
    squares = [[((r, c), x) | (c, x) <- zip [0 ..] row] | (r, row) <- zip [0 ..] rows]
    start = head [p | (p, 'S') <- concat squares]
    at (r, c) = rows !! r !! c
    moves (r, c) = filter ((/= '#') . at) [(r - 1, c), (r, c + 1), (r + 1, c), (r, c - 1)]
    draw path = [[if x == ' ' && p `elem` path then '.' else x | (p, x) <- row] | row <- squares]

-- Shortest paths, with a leftist heap

data Heap a = Empty | Heap !Int a !(Heap a) !(Heap a)

rank Empty = 0
rank (Heap n _ _ _) = n

merge :: Ord a => Heap a -> Heap a -> Heap a
merge Empty h = h
merge h Empty = h
merge a@(Heap _ x l r) b@(Heap _ y _ _)
  | y < x = merge b a
  | rank l >= rank r' = Heap (rank r' + 1) x l r'
  | otherwise = Heap (rank l + 1) x r' l
  where r' = merge r b

push :: Ord a => a -> Heap a -> Heap a
push x = merge (Heap 1 x Empty Empty)

-- The cheapest route to each reachable vertex, nearest first.
dijkstra :: Ord v => Graph v -> v -> [(Cost, [v])]
dijkstra graph source = go [] (push (0, source, []) Empty)
  where
    go _ Empty = []
    go done (Heap _ (!cost, v, via) l r)
      | v `elem` done = go done rest
      | otherwise = (cost, reverse (v : via)) : go (v : done) (foldr relax rest (outgoing graph v))
      where
        rest = merge l r
        relax (w, extra) = push (cost + extra, w, v : via)

roads :: Graph Char
roads =
  fromEdges . concat $
    [ 'a' --> [('b', 7), ('c', 9), ('f', 14)]
    , 'b' --> [('c', 1), ('d', 15)]
    , 'c' --> [('a', 3), ('d', 11), ('f', 2)]
    , 'd' --> [('e', 6)]
    , 'e' --> [('d', 4), ('g', 1)]
    , 'f' --> [('e', 9)]
    ]

maze :: [String]
maze =
  [ "###########"
  , "#S  #     #"
  , "# # # ### #"
  , "# #   #   #"
  , "# ##### ###"
  , "#     #  E#"
  , "###########"
  ]

demo =
  ( forest roads "fd"
  , components roads
  , topological (fromEdges [Edge d n 1 | n <- [12, 6, 4, 3, 2 :: Int], d <- [1 .. n - 1], n `mod` d == 0])
  , dijkstra roads 'a'
  , solveMaze maze
  )

main :: IO ()
main = print demo
