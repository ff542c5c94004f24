-- Finite maps as AVL trees with strict keys and subtrees, used to count words.
module Main where

import Prelude hiding (lookup)

infixl 9 !?

type Height = Int

data Map k v
  = Tip
  | Bin !Height !(Map k v) !k v !(Map k v)
  deriving Show

height :: Map k v -> Height
height Tip = 0
height (Bin h _ _ _ _) = h

size :: Map k v -> Int
size = foldrWithKey (\_ _ n -> n + 1) 0

bin :: Map k v -> k -> v -> Map k v -> Map k v
bin l k v r = Bin (1 + max (height l) (height r)) l k v r

singleton k v = bin Tip k v Tip

-- Positive when the left side is the taller.
slope :: Map k v -> Int
slope Tip = 0
slope (Bin _ l _ _ r) = height l - height r

rotateLeft, rotateRight :: Map k v -> Map k v
rotateLeft (Bin _ a k v (Bin _ b k' v' c)) = bin (bin a k v b) k' v' c
rotateLeft _ = error "rotateLeft: no right subtree"
rotateRight (Bin _ (Bin _ a k v b) k' v' c) = bin a k v (bin b k' v' c)
rotateRight _ = error "rotateRight: no left subtree"

-- Like bin, for subtrees whose heights differ by at most two.
balance :: Map k v -> k -> v -> Map k v -> Map k v
balance l k v r
  | tilt > 1, slope l < 0 = rotateRight (bin (rotateLeft l) k v r)
  | tilt > 1 = rotateRight node
  | tilt < -1, slope r > 0 = rotateLeft (bin l k v (rotateRight r))
  | tilt < -1 = rotateLeft node
  | otherwise = node
  where
    node = bin l k v r
    tilt = slope node

lookup :: Ord k => k -> Map k v -> Maybe v
lookup _ Tip = Nothing
lookup key (Bin _ l k v r) = case compare key k of
  LT -> lookup key l
  EQ -> Just v
  GT -> lookup key r

(!?) :: Ord k => Map k v -> k -> Maybe v
(!?) = flip lookup

member key = maybe False (const True) . lookup key

insertWith :: Ord k => (v -> v -> v) -> k -> v -> Map k v -> Map k v
insertWith combine key new = go
  where
    go Tip = singleton key new
    go (Bin h l k old r)
      | key < k = balance (go l) k old r
      | key > k = balance l k old (go r)
      | otherwise = Bin h l k (combine new old) r

insert :: Ord k => k -> v -> Map k v -> Map k v
insert = insertWith const

minView :: Map k v -> Maybe ((k, v), Map k v)
minView Tip = Nothing
minView (Bin _ l k v r) = case minView l of
  Nothing -> Just ((k, v), r)
  Just (least, l') -> Just (least, balance l' k v r)

delete :: Ord k => k -> Map k v -> Map k v
delete _ Tip = Tip
delete key (Bin _ l k v r)
  | key < k = balance (delete key l) k v r
  | key > k = balance l k v (delete key r)
  | Just ((k', v'), r') <- minView r = balance l k' v' r'
  | otherwise = l

foldrWithKey :: (k -> v -> b -> b) -> b -> Map k v -> b
foldrWithKey _ z Tip = z
foldrWithKey f z (Bin _ l k v r) = foldrWithKey f (f k v (foldrWithKey f z r)) l

mapValues :: (v -> w) -> Map k v -> Map k w
mapValues _ Tip = Tip
mapValues f (Bin h l k v r) = Bin h (mapValues f l) k (f v) (mapValues f r)

toList :: Map k v -> [(k, v)]
toList = foldrWithKey (\k v rest -> (k, v) : rest) []

fromList :: Ord k => [(k, v)] -> Map k v
fromList = foldl (\m (k, v) -> insert k v m) Tip

unionWith :: Ord k => (v -> v -> v) -> Map k v -> Map k v -> Map k v
unionWith combine a b = foldrWithKey (insertWith combine) b a

valid :: Ord k => Map k v -> Bool
valid m = balanced m && and (zipWith (<) keys (drop 1 keys))
  where
    keys = map fst (toList m)
    balanced Tip = True
    balanced t@(Bin h l _ _ r) =
      abs (slope t) <= 1 && h == 1 + max (height l) (height r) && balanced l && balanced r

frequencies :: String -> Map String Int
frequencies = foldr (\w -> insertWith (+) w 1) Tip . words

demo =
  ( (size squares, height squares, valid squares)
  , (size thinned, height thinned, valid thinned)
  , (squares !? 37, thinned !? 36, member 35 thinned)
  , toList (unionWith (+) (frequencies "to be or not to be") (frequencies "to see or to know"))
  , mapValues negate (fromList (zip "abc" [1 :: Int ..]))
  )
  where
    squares :: Map Int Int
    squares = fromList [(k, k * k) | i <- [1 .. 100], let k = i * 37 `mod` 101]
    thinned = foldr delete squares [2, 4 .. 100]

main :: IO ()
main = print demo
