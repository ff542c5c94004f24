//! The built-in modules, and what they leave out of Haskell's Prelude.

pub const BUILTIN: &str = include_str!("Builtin.hs");
pub const PRELUDE: &str = include_str!("Prelude.hs");

/// Names that Haskell's Prelude does not have, so any import may bring another meaning for them.
pub const EXTRA: [&str; 5] = ["fix", "choose", "random", "anyNat", "Base"];

/// Functions that Haskell has for every `Foldable` and this prelude has for lists.
pub fn is_foldable(name: &str) -> bool {
    let names = "foldr foldl foldr1 foldl1 length null elem notElem sum product maximum minimum and or any all concat concatMap";
    names.split(' ').any(|other| other == name)
}

/// A part of Haskell's Prelude that the language leaves out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Omitted {
    FloatingPoint,
    InputOutput,
    OtherClass,
    FixedWidth,
}

pub fn omitted(name: &str) -> Option<Omitted> {
    const PARTS: [(Omitted, &str); 4] = [
        (
            Omitted::FloatingPoint,
            "Double Float Rational Fractional Floating RealFrac RealFloat / ** ^^ recip fromRational toRational \
             realToFrac pi exp log sqrt logBase sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh \
             properFraction truncate round ceiling floor floatRadix floatDigits floatRange decodeFloat encodeFloat \
             exponent significand scaleFloat isNaN isInfinite isDenormalized isIEEE isNegativeZero",
        ),
        (
            Omitted::InputOutput,
            "IO IOError FilePath print putChar putStr putStrLn getChar getLine getContents interact readFile \
             writeFile appendFile readIO readLn ioError userError",
        ),
        (
            Omitted::OtherClass,
            "Bounded Read ReadS Functor Applicative Monad MonadFail Foldable Traversable Semigroup Monoid minBound \
             maxBound read reads readsPrec readList readParen lex showsPrec showList fmap <$> <$ pure <*> *> <* \
             liftA2 return >>= >> =<< fail mapM mapM_ sequence sequence_ sequenceA traverse foldMap foldl' <> \
             mempty mappend mconcat",
        ),
        (Omitted::FixedWidth, "Word"),
    ];
    PARTS.iter().find(|(_, names)| names.split(' ').any(|other| other == name)).map(|&(part, _)| part)
}
