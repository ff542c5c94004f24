-- Prime numbers from infinite lists: trial division, a sieve that merges streams of multiples,
-- and a sieve that keeps them in a skew heap. Some number theory is built on top.
module Main where

infixl 5 `minus`
infix 4 `divides`

divides :: Integral a => a -> a -> Bool
d `divides` n = n `mod` d == 0

naivePrimes :: [Integer]
naivePrimes = sieve [2 ..]
  where sieve (p : xs) = p : sieve [x | x <- xs, not (p `divides` x)]

-- Difference and union of increasing infinite lists.
minus :: Ord a => [a] -> [a] -> [a]
xs@(x : xt) `minus` ys@(y : yt) = case compare x y of
  LT -> x : (xt `minus` ys)
  EQ -> xt `minus` yt
  GT -> xs `minus` yt

union xs@(x : xt) ys@(y : yt)
  | x < y = x : union xt ys
  | x > y = y : union xs yt
  | otherwise = x : union xt yt

primes :: [Integer]
primes = 2 : ([3 ..] `minus` composites)
  where
    composites = mergeAll [[p * p, p * p + p ..] | p <- primes]
    mergeAll ~((x : xs) : rest) = x : union xs (mergeAll rest)

-- Each node holds the next multiple of a prime, and the step to the one after it.
data Heap = Empty | Node !Integer !Integer Heap Heap

meld :: Heap -> Heap -> Heap
meld Empty h = h
meld h Empty = h
meld a@(Node k s l r) b@(Node k' _ _ _)
  | k <= k' = Node k s (meld r b) l
  | otherwise = meld b a

push :: Integer -> Integer -> Heap -> Heap
push key step = meld (Node key step Empty Empty)

heapPrimes :: [Integer]
heapPrimes = 2 : go 3 Empty
  where
    go n heap@(Node key _ _ _) | key == n = go (n + 2) (advance n heap)
    go n heap = n : go (n + 2) (push (n * n) (2 * n) heap)

    advance n (Node key step l r) | key <= n = advance n (push (key + step) step (meld l r))
    advance _ heap = heap

isPrime :: Integer -> Bool
isPrime n = n > 1 && not (any (`divides` n) (takeWhile (\p -> p * p <= n) primes))

factors :: Integer -> [Integer]
factors = go primes
  where
    go ps@(p : rest) n
      | n == 1 = []
      | p * p > n = [n]
      | r == 0 = p : go ps q
      | otherwise = go rest n
      where (q, r) = n `quotRem` p

runLengths :: Eq a => [a] -> [(a, Int)]
runLengths [] = []
runLengths (x : xs) = (x, 1 + length same) : runLengths others
  where (same, others) = span (== x) xs

totient n = product [(p - 1) * p ^ (k - 1) | (p, k) <- runLengths (factors n)]

twins :: [(Integer, Integer)]
twins = filter (\(p, q) -> q - p == 2) (zip primes (tail primes))

goldbach :: Integer -> Maybe (Integer, Integer)
goldbach n = case [(p, n - p) | p <- takeWhile (<= n `div` 2) primes, isPrime (n - p)] of
  [] -> Nothing
  pair : _ -> Just pair

demo =
  ( take 40 naivePrimes == take 40 primes
  , (primes !! 150, heapPrimes !! 150)
  , runLengths (factors 720720)
  , map totient [1, 36, 97, 1000]
  , take 6 twins
  , map goldbach [11, 98, 1000]
  )

main :: IO ()
main = print demo
