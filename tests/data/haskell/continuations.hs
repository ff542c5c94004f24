-- A continuation monad over a wide record. Sampling each of its closures at every need takes millions of steps.
import Control.Monad

data Env = Env {f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, f14, f15, f16 :: Int}

newtype S a = S {unS :: (a -> Env -> Int) -> Env -> Int}

instance Functor S where fmap = liftM
instance Applicative S where { pure a = S (\k -> k a); (<*>) = ap }
instance Monad S where m >>= f = S (\k -> unS m (\a -> unS (f a) k))

gets :: (Env -> a) -> S a
gets f = S (\k s -> k (f s) s)

modify :: (Env -> Env) -> S ()
modify f = S (\k s -> k () (f s))

step :: Int -> S ()
step n = do
  a <- gets f1
  b <- gets f2
  if a + b > n then modify (\s -> s {f3 = a}) else mapM_ (\i -> modify (\s -> s {f4 = i + f5 s})) [1 .. n]
  when (b > 0) (step (n - 1))

-- It tests the first two fields and n, and returns the sixth.
run :: Int -> Env -> Int
run n = unS (step n >> gets f6) const
