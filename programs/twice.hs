twice f x = f (f x)

plusFour :: Int -> Int
plusFour x = twice twice (+ 1) x
