-- An interpreter in continuation-passing style for a small call-by-value language
-- with recursion, exceptions, output and first-class continuations.
module Main where

infixl 9 :@

type Name = String

data Op = Add | Sub | Mul | Div | Less | Equal
  deriving (Eq, Show)

data Expr
  = Lit Integer
  | Var Name
  | Lam Name Expr
  | Expr :@ Expr
  | Prim Op Expr Expr
  | If Expr Expr Expr
  | Let Name Expr Expr
  | LetRec Name Name Expr Expr
  | CallCC Name Expr
  | Raise String
  | Try Expr Expr
  | Emit Expr Expr
  deriving Show

data Value
  = Number !Integer
  | Truth !Bool
  | Function (Value -> Handler -> Cont -> Answer)

data Answer = Done String | Failed String | Output String Answer
  deriving (Eq, Show)

type Cont = Value -> Answer
type Handler = String -> Answer

newtype Env = Env [(Name, Value)]

emptyEnv = Env []

bind :: Name -> Value -> Env -> Env
bind name value (Env bindings) = Env ((name, value) : bindings)

fetch :: Env -> Name -> Handler -> Cont -> Answer
fetch (Env bindings) name throw k = maybe (throw ("unbound variable " ++ name)) k (lookup name bindings)

display :: Value -> String
display (Number n) = show n
display (Truth b) = if b then "true" else "false"
display (Function _) = "<function>"

eval :: Expr -> Env -> Handler -> Cont -> Answer
eval expr env throw k = case expr of
  Lit n -> k (Number n)
  Var x -> fetch env x throw k
  Lam x body -> k (closure x body env)
  f :@ a ->
    sub f $ \fun ->
      sub a $ \arg ->
        apply fun arg throw k
  Prim op a b ->
    sub a $ \x ->
      sub b $ \y ->
        either throw k (primitive op x y)
  If c yes no ->
    sub c $ \v -> case v of
      Truth True -> sub yes k
      Truth False -> sub no k
      _ -> throw ("not a condition: " ++ display v)
  Let x e body -> sub e $ \v -> eval body (bind x v env) throw k
  LetRec f x e body ->
    let env' = bind f (closure x e env') env
     in eval body env' throw k
  CallCC x body -> eval body (bind x (Function (\v _ _ -> k v)) env) throw k
  Raise message -> throw message
  Try body rescue -> eval body env (\_ -> sub rescue k) k
  Emit e rest -> sub e $ \v -> Output (display v) (sub rest k)
  where
    sub e = eval e env throw

closure :: Name -> Expr -> Env -> Value
closure x body env = Function (\v -> eval body (bind x v env))

apply :: Value -> Value -> Handler -> Cont -> Answer
apply (Function f) arg throw k = f arg throw k
apply other _ throw _ = throw ("not a function: " ++ display other)

primitive :: Op -> Value -> Value -> Either String Value
primitive Div _ (Number 0) = Left "division by zero"
primitive op (Number a) (Number b) = Right $ case op of
  Add -> Number (a + b)
  Sub -> Number (a - b)
  Mul -> Number (a * b)
  Div -> Number (a `div` b)
  Less -> Truth (a < b)
  Equal -> Truth (a == b)
primitive op a b = Left (unwords ["cannot apply", show op, "to", display a, "and", display b])

run :: Expr -> Answer
run expr = eval expr emptyEnv Failed (Done . display)

-- The first few lines that a program writes, even if it never stops.
transcript :: Int -> Answer -> [String]
transcript limit = take limit . go
  where
    go (Output line rest) = line : go rest
    go (Done value) = ["=> " ++ value]
    go (Failed why) = ["error: " ++ why]

-- Example programs

n = Var "n"

decrement by = Prim Sub n (Lit by)

factorial, fibonacci :: Integer -> Expr
factorial arg =
  LetRec "fac" "n"
    (If (Prim Equal n (Lit 0)) (Lit 1) (Prim Mul n (Var "fac" :@ decrement 1)))
    (Var "fac" :@ Lit arg)
fibonacci arg =
  LetRec "fib" "n"
    (If (Prim Less n (Lit 2)) n (foldr1 (Prim Add) [Var "fib" :@ decrement d | d <- [1, 2]]))
    (Var "fib" :@ Lit arg)

twice, escape, doubling :: Expr
twice =
  Let "twice" (Lam "f" (Lam "x" (Var "f" :@ (Var "f" :@ Var "x"))))
    (Var "twice" :@ Var "twice" :@ Lam "n" (Prim Mul n (Lit 3)) :@ Lit 1)
escape = Prim Add (Lit 1) (CallCC "k" (Prim Mul (Var "k" :@ Lit 41) (Raise "not reached")))
doubling = LetRec "loop" "n" (Emit n (Var "loop" :@ Prim Add n n)) (Var "loop" :@ Lit 1)

demo :: ([Answer], [[String]])
demo =
  ( map run [factorial 15, fibonacci 11, twice, escape, Try (Prim Div (Lit 1) (Lit 0)) (Lit (-1))]
  , map (transcript 6 . run)
      [doubling, Emit (Lit 7) (Var "y"), Lit 1 :@ Lit 2, Prim Add (Lam "n" n) (Lit 1), Prim Less (Lit 1) (Lit 2)]
  )

main :: IO ()
main = print demo
