module Data.Char (
  Char, isControl, isSpace, isLower, isUpper, isLowerCase, isUpperCase, isAlpha, isAlphaNum, isPrint, isDigit,
  isOctDigit, isHexDigit, isLetter, isMark, isNumber, isPunctuation, isSymbol, isSeparator, isAscii, isLatin1,
  isAsciiUpper, isAsciiLower, GeneralCategory(..), generalCategory, toUpper, toLower, toTitle, digitToInt, intToDigit,
  ord, chr, showLitChar, lexLitChar, readLitChar) where

import Strictly.Base

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter | NonSpacingMark
  | SpacingCombiningMark | EnclosingMark | DecimalNumber | LetterNumber | OtherNumber | ConnectorPunctuation
  | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote | OtherPunctuation | MathSymbol
  | CurrencySymbol | ModifierSymbol | OtherSymbol | Space | LineSeparator | ParagraphSeparator | Control | Format
  | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Show, Read)

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (primCategory c)

isAmong :: GeneralCategory -> GeneralCategory -> Char -> Bool
isAmong first last c = let n = primCategory c in n >= fromEnum first && n <= fromEnum last

isControl :: Char -> Bool
isControl c = isAmong Control Control c

isLower :: Char -> Bool
isLower c = isAmong LowercaseLetter LowercaseLetter c

isUpper :: Char -> Bool
isUpper c = isAmong UppercaseLetter UppercaseLetter c || isAmong TitlecaseLetter TitlecaseLetter c

isPrint :: Char -> Bool
isPrint c = isAmong UppercaseLetter Space c

isLetter :: Char -> Bool
isLetter = isAlpha

isMark :: Char -> Bool
isMark c = isAmong NonSpacingMark EnclosingMark c

isNumber :: Char -> Bool
isNumber c = isAmong DecimalNumber OtherNumber c

isPunctuation :: Char -> Bool
isPunctuation c = isAmong ConnectorPunctuation OtherPunctuation c

isSymbol :: Char -> Bool
isSymbol c = isAmong MathSymbol OtherSymbol c

isSeparator :: Char -> Bool
isSeparator c = isAmong Space ParagraphSeparator c

isAscii :: Char -> Bool
isAscii c = c <= '\DEL'

isLatin1 :: Char -> Bool
isLatin1 c = c <= '\xFF'

isAsciiUpper :: Char -> Bool
isAsciiUpper c = c >= 'A' && c <= 'Z'

isAsciiLower :: Char -> Bool
isAsciiLower c = c >= 'a' && c <= 'z'

toUpper :: Char -> Char
toUpper = primUpper

toLower :: Char -> Char
toLower = primLower

{-# BUILTIN SINCE 9.6 isLowerCase, isUpperCase #-}
