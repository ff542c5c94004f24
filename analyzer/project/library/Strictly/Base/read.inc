-- `Read`. GHC reads with parsers that evaluate in another order, so all of this is veiled from the analyses.

type ReadS a = String -> [(a, String)]

{-# BUILTIN STANDARD Read #-}
class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readsPrec = unknown
  readList text = primVeil (readBracketed text)

reads :: Read a => ReadS a
reads text = readsPrec 0 text

readEither :: Read a => String -> Either String a
readEither text = primHide (onlyParse text)

onlyParse :: Read a => String -> Either String a
onlyParse text = case [x | (x, rest) <- reads text, listAll isSpace rest] of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

read :: Read a => String -> a
read text = either error id (readEither text)

readParen :: Bool -> ReadS a -> ReadS a
readParen isNeeded inner text = if isNeeded then bracketed text else optional text
  where
    optional s = inner s ++ bracketed s
    bracketed s = [(x, v) | ("(", t) <- lex s, (x, u) <- optional t, (")", v) <- lex u]

readBracketed :: Read a => ReadS [a]
readBracketed = readParen False (\s -> [found | ("[", t) <- lex s, found <- closed t ++ element t])
  where
    closed s = [([], t) | ("]", t) <- lex s]
    element s = [(x : xs, u) | (x, t) <- reads s, (xs, u) <- closed t ++ [found | (",", v) <- lex t, found <- element v]]

instance Read a => Read [a] where
  readsPrec _ text = readList text

-- A value that is one token, perhaps after a minus, which GHC accepts at any precedence.
readSignedToken :: Num a => (String -> [a]) -> ReadS a
readSignedToken value text = primVeil (readParen False (\s -> plain s ++ negative s) text)
  where
    plain s = [(x, t) | (token, t) <- lex s, x <- value token]
    negative s = [(negate x, u) | ("-", t) <- lex s, (x, u) <- plain t]

valueOf :: Integer -> String -> Integer
valueOf base digits = listFoldl' (\n c -> n * base + toInteger (digitToInt c)) 0 digits

wholeToken :: String -> [Integer]
wholeToken ('0' : x : digits) | listElem x "xXoO" = [valueOf (if listElem x "xX" then 16 else 8) digits]
wholeToken token = [valueOf 10 token | not (listNull token), listAll isDigit token]

readDecimal :: ReadS Rational
readDecimal text = [(fromInteger (valueOf 10 (whole ++ part)) * 10 ^^ (power - toInteger (length part)), rest) | not (listNull whole)]
  where
    (whole, afterWhole) = span isDigit text
    (part, afterPart) = case afterWhole of { '.' : more@(c : _) | isDigit c -> span isDigit more; _ -> ([], afterWhole) }
    (power, rest) = case afterPart of
      e : more | listElem e "eE", (sign, after) <- signOf more, (digits@(_ : _), end) <- span isDigit after ->
        (sign * min 9999 (valueOf 10 digits), end)
      _ -> (0, afterPart)
    signOf s = case s of { '-' : t -> (-1, t); '+' : t -> (1, t); _ -> (1, s) }

instance Read (Fixed a) where
  readsPrec _ text = primVeil (readSignedToken (map fromInteger . wholeToken) text)

instance Read (Floated a) where
  readsPrec _ text = primVeil (readSignedToken value text)
    where
      value "NaN" = [0 / 0]
      value "Infinity" = [1 / 0]
      value token = take 1 (map fromInteger (wholeToken token) ++ [fromRational x | (x, "") <- readDecimal token])

instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec d text = primVeil (readParen (d > 7) (\s -> [(a % b, v) | (a, t) <- readsPrec 8 s, ("%", u) <- lex t, (b, v) <- readsPrec 8 u]) text)

instance Read Char where
  readsPrec _ text = primVeil (readParen False (\s -> [(c, t) | ('\'' : inner, t) <- lex s, (c, "'") <- readLitChar inner]) text)
  readList text = primVeil (readParen False quoted text ++ readBracketed text)
    where quoted s = [found | '"' : t <- [dropWhile isSpace s], found <- readStringRest t]

readStringRest :: ReadS String
readStringRest ('"' : rest) = [("", rest)]
readStringRest ('\\' : '&' : rest) = readStringRest rest
readStringRest ('\\' : c : rest) | isSpace c = [found | '\\' : t <- [dropWhile isSpace rest], found <- readStringRest t]
readStringRest text = [(c : cs, u) | (c, t) <- readLitChar text, (cs, u) <- readStringRest t]

readLitChar :: ReadS Char
readLitChar text = primVeil $ case text of
    '\\' : '^' : c : rest | c >= '@' && c <= '_' -> [(chr (ord c - 64), rest)]
    '\\' : c : rest | c == 'x' || c == 'X' -> numbered 16 (span isHexDigit rest)
                    | c == 'o' || c == 'O' -> numbered 8 (span isOctDigit rest)
    '\\' : c : rest | isDigit c -> numbered 10 (span isDigit (c : rest))
                    | listElem c "\\\"'" -> [(c, rest)]
    '\\' : rest -> take 1 [(c, after) | c <- '\DEL' : ['\0' .. ' '], (name, after) <- [splitAt (length (escapeName c)) rest], name == escapeName c]
    c : rest -> [(c, rest)]
    [] -> []
  where numbered base (digits, rest) = [(chr (fromInteger n), rest) | not (listNull digits), let n = valueOf base digits, n <= 0x10FFFF]

lex :: ReadS String
lex text = primVeil $ case dropWhile isSpace text of
    [] -> [("", "")]
    '\'' : rest -> [('\'' : inner ++ "'", t) | (inner, '\'' : t) <- take 1 [upToQuote '\'' rest], not (listNull inner)]
    '"' : rest -> [('"' : inner ++ "\"", t) | (inner, '"' : t) <- [upToQuote '"' rest]]
    '0' : x : rest@(c : _) | listElem x "xX" && isHexDigit c -> [after ['0', x] (span isHexDigit rest)]
                           | listElem x "oO" && isOctDigit c -> [after ['0', x] (span isOctDigit rest)]
    s@(c : rest) | listElem c ",;()[]{}`" -> [([c], rest)]
                 | isAlpha c || c == '_' -> [span (\x -> isAlphaNum x || x == '_' || x == '\'') s]
                 | isDigit c -> [number s]
                 | otherwise -> [span isSign s | isSign c]
  where
    after front (token, rest) = (front ++ token, rest)
    isSign c = listElem c "!@#$%&*+./<=>?\\^|:-~" || c > '\DEL' && listElem (primCategory c) [11, 12, 17, 18, 19, 20, 21]
    upToQuote quote s = case s of
      '\\' : c : rest -> after ['\\', c] (upToQuote quote rest)
      c : rest | c /= quote -> after [c] (upToQuote quote rest)
      _ -> ("", s)
    number s = digitsAfter ["e", "E", "e-", "E-", "e+", "E+"] (digitsAfter ["."] (span isDigit s))
    digitsAfter marks (token, s) =
      head ([after (token ++ mark) (span isDigit t) | mark <- marks, (m, t@(c : _)) <- [splitAt (length mark) s], m == mark, isDigit c] ++ [(token, s)])
