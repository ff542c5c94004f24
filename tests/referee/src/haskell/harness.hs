-- Prints a value to a depth, with _ for each undefined part and ~ for each part that is too deep.
-- A tilde keeps a variable lazy under Strict.
class Out a where
  parts :: Int -> a -> IO ()

out :: Out a => Int -> a -> IO ()
out 0 ~_ = putStr "~"
out d ~x = (evaluate x >> parts (d - 1) x) `catch` \e -> const (putStr "_") (e :: SomeException)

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
instance Out a => Out (Maybe a) where parts d = maybe (putStr "Nothing") (\ ~x -> con "Just" [out d x])
instance (Out a, Out b) => Out (Either a b) where
  parts d = either (\ ~x -> con "Left" [out d x]) (\ ~x -> con "Right" [out d x])
instance (Out a, Out b) => Out (a, b) where parts d (x, y) = con "," [out d x, out d y]
instance (Out a, Out b, Out c) => Out (a, b, c) where parts d (x, y, z) = con ",," [out d x, out d y, out d z]

feed :: [a -> b] -> Int -> [a] -> [b]
feed functions count inputs = [f x | ~f <- functions, ~x <- take count inputs]

table :: Out a => String -> [a] -> IO ()
table name results = putStr name >> mapM_ (\ ~x -> putStr "\t" >> out 9 x) results >> putStr "\n" >> hFlush stdout
