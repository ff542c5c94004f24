-- A pretty printer after Wadler: a group goes on one line if it fits the page.
-- It lays out a small imperative language at several widths.
module Main where

import Prelude hiding ((<>))

infixr 6 <>, <+>
infixr 5 </>

data Doc
  = Empty
  | Text String
  | Break String -- a new line, or this text when its group is flat
  | Nest !Int Doc
  | Cat Doc Doc
  | Group Doc

data Mode = Flat | Broken
  deriving Eq

data Layout = End | Chunk String Layout | NewLine !Int Layout

type Work = [(Int, Mode, Doc)]

line, softLine :: Doc
line = Break " "
softLine = Break ""

(<>), (<+>), (</>) :: Doc -> Doc -> Doc
Empty <> b = b
a <> b = Cat a b
a <+> b = a <> Text " " <> b
a </> b = a <> line <> b

joinWith :: (Doc -> Doc -> Doc) -> [Doc] -> Doc
joinWith _ [] = Empty
joinWith glue docs = foldr1 glue docs

vsep = joinWith (</>)

commas = joinWith (\a b -> a <> Text "," </> b)

-- As many items on each line as there is room for.
fill :: [Doc] -> Doc
fill = joinWith (\a b -> a <> Group line <> b)

enclose :: String -> Doc -> String -> Doc -> Doc
enclose open gap close body = Group (Text open <> Nest 2 (gap <> body) <> gap <> Text close)

parens = enclose "(" softLine ")"

braces = enclose "{" line "}"

layout :: Int -> Doc -> Layout
layout width doc = go 0 [(0, Broken, doc)]
  where
    go :: Int -> Work -> Layout
    go _ [] = End
    go column ((indent, mode, d) : work) = case d of
      Empty -> go column work
      Text s -> emit s
      Break s
        | mode == Flat -> emit s
        | otherwise -> NewLine indent (go indent work)
      Nest n inner -> go column ((indent + n, mode, inner) : work)
      Cat a b -> go column ((indent, mode, a) : (indent, mode, b) : work)
      Group inner
        | mode == Flat || fits (width - column) flat -> flat
        | otherwise -> go column ((indent, Broken, inner) : work)
        where flat = go column ((indent, Flat, inner) : work)
      where
        emit s = Chunk s (go (column + length s) work)

-- Looks at the first line only, so the rest of a rejected layout is never built.
fits :: Int -> Layout -> Bool
fits room _ | room < 0 = False
fits room (Chunk s rest) = fits (room - length s) rest
fits _ _ = True

display :: Layout -> ShowS
display End = id
display (Chunk s rest) = showString s . display rest
display (NewLine n rest) = showChar '\n' . showString (replicate n ' ') . display rest

pretty :: Int -> Doc -> String
pretty width doc = display (layout width doc) ""

-- The language to print

data Expr = Lit Int | Var String | Call String [Expr] | Op String Expr Expr

data Stmt = Assign String Expr | While Expr [Stmt] | If Expr [Stmt] [Stmt] | Return Expr

precedence :: String -> Int
precedence op = head ([level | (level, ops) <- zip [1 ..] table, op `elem` ops] ++ [9])
  where table = map words ["== != < >", "+ -", "* / %"]

expression :: Int -> Expr -> Doc
expression _ (Lit n) = Text (show n)
expression _ (Var x) = Text x
expression _ (Call f args) = Text f <> parens (commas (map (expression 0) args))
expression context (Op op a b) = (if level < context then parens else Group) body
  where
    level = precedence op
    body = expression level a <+> Text op <> Nest 2 (line <> expression (level + 1) b)

statement :: Stmt -> Doc
statement stmt = case stmt of
  Assign x e -> Text x <+> Text "=" <+> ended e
  Return e -> Text "return" <+> ended e
  While c body -> headed "while" c body
  If c yes [] -> headed "if" c yes
  If c yes no -> headed "if" c yes <+> Text "else" <+> block no
  where
    ended e = expression 0 e <> Text ";"
    headed keyword c body = Text keyword <+> parens (expression 0 c) <+> block body

block :: [Stmt] -> Doc
block = braces . vsep . map statement

collatz :: [Stmt]
collatz =
  [ Assign "steps" (Lit 0)
  , While (Op "!=" n (Lit 1))
      [ If (Op "==" (Op "%" n (Lit 2)) (Lit 0))
          [Assign "n" (Op "/" n (Lit 2))]
          [Assign "n" (Op "+" (Op "*" (Lit 3) n) (Lit 1))]
      , Assign "steps" (Op "+" steps (Lit 1))
      ]
  , Return (Call "max" [Op "*" (Op "-" steps (Lit 1)) (Lit 2), Call "limit" []])
  ]
  where [n, steps] = map Var ["n", "steps"]

demo :: [[String]]
demo = map lines (paragraph : [pretty width (block collatz) | width <- [70, 24]])
  where paragraph = pretty 20 . fill . map Text $ words "a lazy printer decides each line before it reads the next"

main :: IO ()
main = print demo
