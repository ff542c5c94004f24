-- Huffman coding: build a code from symbol frequencies, encode, pack into bytes and decode.
module Main where

data Bit = O | I
  deriving (Eq, Ord, Enum, Show)

type Weight = Int
type Code = [Bit]

data Tree a
  = Leaf !Weight a
  | Fork !Weight (Tree a) (Tree a)
  deriving Show

newtype Table a = Table [(a, Code)]

-- The number of bits, and the bytes that hold them.
data Packed = Packed !Int [Int]
  deriving (Eq, Show)

weight :: Tree a -> Weight
weight (Leaf w _) = w
weight (Fork w _ _) = w

fork l r = Fork (weight l + weight r) l r

foldTree :: (a -> b) -> (b -> b -> b) -> Tree a -> b
foldTree leaf _ (Leaf _ x) = leaf x
foldTree leaf node (Fork _ l r) = foldTree leaf node l `node` foldTree leaf node r

depth :: Tree a -> Int
depth = foldTree (const 0) (\l r -> 1 + max l r)

frequencies :: Ord a => [a] -> [(a, Weight)]
frequencies = foldr count []
  where
    count x [] = [(x, 1)]
    count x seen@(entry@(y, n) : rest) = case compare x y of
      LT -> (x, 1) : seen
      EQ -> let n' = n + 1 in n' `seq` (y, n') : rest
      GT -> entry : count x rest

insertOn :: Ord b => (a -> b) -> a -> [a] -> [a]
insertOn key x xs = lighter ++ x : heavier
  where (lighter, heavier) = span ((<= key x) . key) xs

-- A code needs at least two symbols.
build :: [(a, Weight)] -> Maybe (Tree a)
build counts = combine (foldr (insertOn weight) [] [Leaf w x | (x, w) <- counts])
  where
    combine (a : b : rest) = combine (insertOn weight (fork a b) rest)
    combine [tree@(Fork _ _ _)] = Just tree
    combine _ = Nothing

table :: Tree a -> Table a
table = Table . foldTree (\x -> [(x, [])]) (\l r -> prefix O l ++ prefix I r)
  where prefix bit entries = [(x, bit : code) | (x, code) <- entries]

encode :: (Eq a, Show a) => Table a -> [a] -> Either String Code
encode (Table entries) = foldr next (Right [])
  where
    next x rest = case (lookup x entries, rest) of
      (Nothing, _) -> Left ("no code for " ++ show x)
      (Just code, Right bits) -> Right (code ++ bits)
      (_, failure) -> failure

decode :: Tree a -> Code -> [a]
decode root = walk root
  where
    walk (Leaf _ x) bits = x : walk root bits
    walk _ [] = []
    walk (Fork _ l _) (O : bits) = walk l bits
    walk (Fork _ _ r) (I : bits) = walk r bits

chunksOf :: Int -> [a] -> [[a]]
chunksOf _ [] = []
chunksOf n xs = let (chunk, rest) = splitAt n xs in chunk : chunksOf n rest

pack :: Code -> Packed
pack bits = Packed (length bits) (map byte (chunksOf 8 bits))
  where byte chunk = foldl (\n bit -> 2 * n + fromEnum bit) 0 (take 8 (chunk ++ repeat O))

unpack :: Packed -> Code
unpack (Packed count bytes) = take count (concatMap (digits 8 []) bytes)
  where
    digits :: Int -> Code -> Int -> Code
    digits 0 acc _ = acc
    digits k acc n = let (q, r) = n `divMod` 2 in digits (k - 1) (toEnum r : acc) q

showCode :: Code -> String
showCode = concatMap (show . fromEnum)

sample :: String
sample =
  "it was the best of times, it was the worst of times, \
  \it was the age of wisdom, it was the age of foolishness"

demo = maybe (Left "too few symbols") report (build (frequencies sample))
  where
    report tree = either Left (Right . summary . pack) (encode codes sample)
      where
        codes@(Table entries) = table tree
        summary packed@(Packed size bytes) =
          ( (depth tree, 8 * length sample, size)
          , [(c, showCode code) | (c, code) <- entries, length code <= 3]
          , take 8 bytes
          , decode tree (unpack packed) == sample
          , map (encode codes) ["tie", "quiz"]
          )

main :: IO ()
main = print demo
