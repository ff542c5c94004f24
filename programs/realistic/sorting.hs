-- Seven sorting algorithms, checked against each other on pseudo-random input.
{-# LANGUAGE BangPatterns #-}
module Main where

type Comparison a = a -> a -> Ordering

comparing :: Ord b => (a -> b) -> Comparison a
comparing key x y = compare (key x) (key y)

foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl' _ !acc [] = acc
foldl' f !acc (x : xs) = foldl' f (f acc x) xs

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition p = foldr select ([], [])
  where
    select x ~(yes, no)
      | p x = (x : yes, no)
      | otherwise = (yes, x : no)

insertionSort :: Ord a => [a] -> [a]
insertionSort = foldr insert []
  where
    insert x [] = [x]
    insert x ys@(y : rest)
      | x <= y = x : ys
      | otherwise = y : insert x rest

selectionSort :: Ord a => [a] -> [a]
selectionSort [] = []
selectionSort xs = least : selectionSort (before ++ after)
  where
    least = minimum xs
    (before, _ : after) = break (== least) xs

quickSort [] = []
quickSort (pivot : xs) = quickSort smaller ++ [pivot] ++ quickSort larger
  where (smaller, larger) = partition (< pivot) xs

mergeBy :: Comparison a -> [a] -> [a] -> [a]
mergeBy _ [] ys = ys
mergeBy _ xs [] = xs
mergeBy cmp xs@(x : xt) ys@(y : yt) = case cmp x y of
  GT -> y : mergeBy cmp xs yt
  _ -> x : mergeBy cmp xt ys

-- Bottom-up, and stable.
mergeSortBy :: Comparison a -> [a] -> [a]
mergeSortBy cmp = concat . until (null . drop 1) pairUp . map (: [])
  where
    pairUp (a : b : runs) = mergeBy cmp a b : pairUp runs
    pairUp runs = runs

data Tree a = Leaf | Node (Tree a) a (Tree a)

treeSort :: Ord a => [a] -> [a]
treeSort xs = flatten (foldl' (flip add) Leaf xs) []
  where
    add x Leaf = Node Leaf x Leaf
    add x (Node l y r) = if x < y then Node (add x l) y r else Node l y (add x r)
    flatten Leaf = id
    flatten (Node l x r) = flatten l . (x :) . flatten r

-- A pairing heap.
data Heap a = Nil | Heap !a [Heap a]

meld :: Ord a => Heap a -> Heap a -> Heap a
meld Nil h = h
meld h Nil = h
meld a@(Heap x as) b@(Heap y bs)
  | x <= y = Heap x (b : as)
  | otherwise = Heap y (a : bs)

heapSort :: Ord a => [a] -> [a]
heapSort = drain . meldAll . map (`Heap` [])
  where
    drain Nil = []
    drain (Heap x children) = x : drain (meldAll children)
    meldAll [] = Nil
    meldAll [h] = h
    meldAll (a : b : hs) = meld a b `meld` meldAll hs

-- For numbers that are not negative.
radixSort :: [Int] -> [Int]
radixSort xs = foldl pass xs (takeWhile (<= maximum (0 : xs)) (iterate (* 4) 1))
  where pass ys unit = [y | digit <- [0 .. 3], y <- ys, y `div` unit `mod` 4 == digit]

sorted xs = and (zipWith (<=) xs (drop 1 xs))

randoms :: Int -> [Int]
randoms = map (`mod` 1000) . tail . iterate (\seed -> (seed * 75 + 74) `mod` 65537)

checksum :: [Int] -> Int
checksum = go 0 1
  where
    go !total !_ [] = total
    go !total !weight (x : xs) = go (total + weight * x) (weight + 1) xs

demo :: ([(String, Bool, Int)], [Int], [String])
demo =
  ( [(name, sorted result, checksum result) | (name, sort) <- algorithms, let result = sort input]
  , take 5 (heapSort input)
  , mergeSortBy (comparing length) (words "the quick brown fox jumps over a lazy dog")
  )
  where
    input = take 60 (randoms 42)
    algorithms =
      [ ("insertion", insertionSort)
      , ("selection", selectionSort)
      , ("quick", quickSort)
      , ("merge", mergeSortBy compare)
      , ("tree", treeSort)
      , ("heap", heapSort)
      , ("radix", radixSort)
      ]

main :: IO ()
main = print demo
