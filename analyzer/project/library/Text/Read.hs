module Text.Read (
  Read(readsPrec, readList, readPrec, readListPrec), ReadS, reads, read, readParen, lex, readEither, readMaybe,
  Lexeme(Char, String, Punc, Ident, Symbol, Number, EOF), lexP, parens, readListDefault, readListPrecDefault,
  ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice, readPrec_to_P,
  readP_to_Prec, readPrec_to_S, readS_to_Prec) where

import Strictly.Base

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)
