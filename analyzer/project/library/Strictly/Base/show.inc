-- `Show`. A function whose name starts with `walk` recurs only on a part of its argument, so it is known to return.

type ShowS = String -> String

{-# BUILTIN PRIMITIVE primDigits #-}
primDigits :: a -> String

{-# BUILTIN STANDARD Show #-}
class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = walkText (show x) rest
  show x = showsPrec 0 x ""
  showList = walkList

shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen wrap inner rest = if wrap then '(' : inner (')' : rest) else inner rest

openIf :: Bool -> ShowS
openIf wrap text = if wrap then '(' : text else text

{-# BUILTIN STRUCTURAL walkText #-}
walkText :: String -> ShowS
walkText [] rest = rest
walkText (c : cs) rest = c : walkText cs rest

{-# BUILTIN STRUCTURAL walkList #-}
walkList :: Show a => [a] -> ShowS
walkList [] rest = '[' : ']' : rest
walkList (first : others) rest = '[' : showsPrec 0 first (go others)
  where
    go [] = ']' : rest
    go (x : xs) = ',' : showsPrec 0 x (go xs)

instance Show a => Show [a] where
  showsPrec _ xs rest = showList xs rest

instance Show (Fixed a) where
  showsPrec d n rest = if n < 0 && d > 6 then '(' : walkText (primDigits n) (')' : rest) else walkText (primDigits n) rest
  show = primDigits

-- It may be a string or a newtype, whose text starts before its value is needed.
instance Show (Assumed a) where
  showsPrec d x rest = primVeil (showsPrec d (Fixed x) rest)
  show x = primVeil (primDigits x)
  showList xs rest = primVeil (walkList xs rest)

instance Show a => Show (Ratio a) where
  showsPrec d (Ratio' a b) rest = openIf (d > 7) (showsPrec 8 a (walkText " % " (showsPrec 8 b (if d > 7 then ')' : rest else rest))))

instance Show Char where
  showsPrec _ c rest = if c == '\'' then walkText "'\\''" rest else '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : walkString text ('"' : rest)

{-# BUILTIN STRUCTURAL walkString #-}
walkString :: String -> ShowS
walkString [] rest = rest
walkString (c : cs) rest = if c == '"' then '\\' : '"' : walkString cs rest else showLitChar c (walkString cs rest)

showLitChar :: Char -> ShowS
showLitChar c rest
  | c > '\DEL' = '\\' : walkText (primDigits (ord c)) (apart isDigit)
  | c == '\\' = '\\' : '\\' : rest
  | c >= ' ' && c < '\DEL' = c : rest
  | c == '\SO' = walkText "\\SO" (apart (== 'H'))
  | otherwise = '\\' : walkText (escapeName c) rest
  where apart clashes = case rest of { next : _ | clashes next -> '\\' : '&' : rest; _ -> rest }

escapeName :: Char -> String
escapeName c = case ord c of
  { 0 -> "NUL"; 1 -> "SOH"; 2 -> "STX"; 3 -> "ETX"; 4 -> "EOT"; 5 -> "ENQ"; 6 -> "ACK"; 7 -> "a"; 8 -> "b"; 9 -> "t"
  ; 10 -> "n"; 11 -> "v"; 12 -> "f"; 13 -> "r"; 14 -> "SO"; 15 -> "SI"; 16 -> "DLE"; 17 -> "DC1"; 18 -> "DC2"
  ; 19 -> "DC3"; 20 -> "DC4"; 21 -> "NAK"; 22 -> "SYN"; 23 -> "ETB"; 24 -> "CAN"; 25 -> "EM"; 26 -> "SUB"
  ; 27 -> "ESC"; 28 -> "FS"; 29 -> "GS"; 30 -> "RS"; 31 -> "US"; 32 -> "SP"; _ -> "DEL" }
