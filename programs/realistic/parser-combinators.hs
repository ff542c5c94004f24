-- Backtracking parser combinators, with parsers for arithmetic and for a subset of JSON.
module Main where

import Prelude hiding (pure, (*>), (<$), (<$>), (<*), (<*>), (>>=))

infixl 4 <$>, <$, <*>, <*, *>
infixl 3 <|>
infixl 1 >>=

newtype Parser a = Parser (String -> Maybe (a, String))

runParser :: Parser a -> String -> Maybe (a, String)
runParser (Parser p) = p

pure :: a -> Parser a
pure x = Parser (\input -> Just (x, input))

failure :: Parser a
failure = Parser (const Nothing)

item :: Parser Char
item = Parser next
  where
    next [] = Nothing
    next (c : cs) = Just (c, cs)

(>>=) :: Parser a -> (a -> Parser b) -> Parser b
p >>= f = Parser $ \input -> case runParser p input of
  Nothing -> Nothing
  Just (x, rest) -> runParser (f x) rest

(<|>) :: Parser a -> Parser a -> Parser a
Parser p <|> Parser q = Parser $ \input -> maybe (q input) Just (p input)

(<$>) :: (a -> b) -> Parser a -> Parser b
f <$> p = p >>= pure . f

(<*>) :: Parser (a -> b) -> Parser a -> Parser b
pf <*> px = pf >>= (<$> px)

x <$ p = const x <$> p
p <* q = const <$> p <*> q
p *> q = p >>= const q

satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = item >>= \c -> if ok c then pure c else failure

char c = satisfy (== c)

string :: String -> Parser String
string = foldr (\c rest -> (:) <$> char c <*> rest) (pure "")

choice :: [Parser a] -> Parser a
choice = foldr (<|>) failure

many, some :: Parser a -> Parser [a]
many p = some p <|> pure []
some p = (:) <$> p <*> many p

sepBy :: Parser a -> Parser b -> Parser [a]
p `sepBy` separator = (:) <$> p <*> many (separator *> p) <|> pure []

chainl1, chainr1 :: Parser a -> Parser (a -> a -> a) -> Parser a
chainl1 p op = p >>= rest
  where rest x = (op >>= \f -> p >>= rest . f x) <|> pure x
chainr1 p op = p >>= \x -> (($ x) <$> op <*> chainr1 p op) <|> pure x

-- Tokens

spaces :: Parser ()
spaces = () <$ many (satisfy (`elem` " \t\n"))

token p = p <* spaces

symbol :: String -> Parser String
symbol = token . string

between :: String -> String -> Parser a -> Parser a
between open close p = symbol open *> p <* symbol close

natural :: Parser Int
natural = token (foldl (\n d -> 10 * n + d) 0 <$> some digit)
  where digit = subtract (fromEnum '0') . fromEnum <$> satisfy (\c -> '0' <= c && c <= '9')

parse :: Parser a -> String -> Either String a
parse p input = case runParser (spaces *> p) input of
  Just (x, "") -> Right x
  Just (_, rest) -> Left ("unexpected " ++ show (take 8 rest))
  Nothing -> Left "no parse"

-- Arithmetic

data Expr = Num Int | Neg Expr | Bin Char Expr Expr
  deriving (Eq, Show)

expr :: Parser Expr
expr = term `chainl1` operator "+-"
  where
    term = factor `chainl1` operator "*/"
    factor = Neg <$> (symbol "-" *> factor) <|> atom `chainr1` operator "^"
    atom = Num <$> natural <|> between "(" ")" expr
    operator cs = choice [Bin c <$ symbol [c] | c <- cs]

evaluate :: Expr -> Int
evaluate (Num n) = n
evaluate (Neg e) = -(evaluate e)
evaluate (Bin op a b) = meaning op (evaluate a) (evaluate b)
  where
    meaning '+' = (+)
    meaning '-' = (-)
    meaning '*' = (*)
    meaning '/' = div
    meaning _ = (^)

-- JSON

data Json = Null | Boolean Bool | Number Int | Text String | Array [Json] | Object [(String, Json)]
  deriving (Eq, Show)

json :: Parser Json
json =
  choice
    [ Null <$ symbol "null"
    , Boolean <$> (True <$ symbol "true" <|> False <$ symbol "false")
    , Number <$> (negate <$> (char '-' *> natural) <|> natural)
    , Text <$> quoted
    , Array <$> between "[" "]" (json `sepBy` symbol ",")
    , Object <$> between "{" "}" (member `sepBy` symbol ",")
    ]
  where
    member = (,) <$> quoted <* symbol ":" <*> json
    quoted = token (char '"' *> many letter <* char '"')
    letter = char '\\' *> ('\n' <$ char 'n' <|> item) <|> satisfy (/= '"')

demo :: ([Either String Int], Either String Expr, Either String Json)
demo =
  ( map (parse (evaluate <$> expr)) ["1 + 2 * 3", " (10 - 4 - 3) * -7 / 2", "2 ^ 3 ^ 2", "1 + ", "*"]
  , parse expr "-1 + 2 * 3"
  , parse json "{\"name\": \"a \\\"b\\\"\\n\", \"sizes\": [1, -20, []], \"ok\": true, \"next\": null}"
  )

main :: IO ()
main = print demo
