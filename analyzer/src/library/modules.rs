//! The text of each built-in module.

use std::sync::LazyLock;

macro_rules! files {
    ($($path:literal)+) => { [$(($path, include_str!(concat!($path, ".hs")))),+] };
}

/// The parts of the base module. The first has its header.
const BASE: [(&str, &str); 10] = files! {
    "base/basics" "base/lists" "base/numbers" "base/floating" "base/enumerations" "base/show" "base/read" "base/monads"
    "base/folds" "base/io"
};

const OTHERS: [(&str, &str); 66] = files! {
    "Control/Applicative" "Control/DeepSeq" "Control/Exception" "Control/Exception/Base" "Control/Monad"
    "Control/Monad/Fail" "Control/Monad/Fix" "Control/Monad/IO/Class" "Control/Monad/Identity" "Control/Monad/Reader"
    "Control/Monad/Reader/Class" "Control/Monad/State" "Control/Monad/State/Class" "Control/Monad/State/Lazy"
    "Control/Monad/Trans" "Control/Monad/Trans/Class" "Control/Monad/Trans/Reader" "Control/Monad/Trans/State"
    "Control/Monad/Trans/State/Lazy" "Control/Monad/Trans/Writer" "Control/Monad/Trans/Writer/Lazy"
    "Control/Monad/Writer" "Control/Monad/Writer/Class" "Control/Monad/Writer/Lazy" "Data/Array" "Data/Bifunctor"
    "Data/Bits" "Data/Bool" "Data/Char" "Data/Coerce" "Data/Complex" "Data/Either" "Data/Eq" "Data/Foldable"
    "Data/Function" "Data/Functor" "Data/Functor/Identity" "Data/IORef" "Data/Int" "Data/Ix" "Data/Kind" "Data/List"
    "Data/List/NonEmpty" "Data/Map" "Data/Map/Lazy" "Data/Map/Strict" "Data/Maybe" "Data/Monoid" "Data/Ord"
    "Data/Ratio" "Data/Semigroup" "Data/Set" "Data/String" "Data/Traversable" "Data/Tuple" "Data/Word" "GHC/Stack"
    "Numeric" "Prelude" "Strictly/Sized" "Strictly/Tree" "System/Environment" "System/Exit" "System/IO"
    "System/IO/Error" "Text/Read"
};

/// The `.Strict` twin of each `.Lazy` monad: the same text, with no lazy pattern.
static STRICT: LazyLock<Vec<(String, String)>> = LazyLock::new(|| {
    let lazy = OTHERS.iter().filter(|(path, _)| path.starts_with("Control") && path.ends_with("Lazy"));
    lazy.map(|(path, text)| (path.replace("Lazy", "Strict"), text.replace(".Lazy", ".Strict").replace("~(", "(")))
        .collect()
});

/// The texts that make up the module of this name. There are none if it is not built in.
pub fn texts(name: &str) -> Vec<&'static str> {
    let wanted = name.replace('.', "/");
    match OTHERS.iter().find(|(path, _)| *path == wanted) {
        Some(&(_, text)) => vec![text],
        None if name == super::BASE => BASE.iter().map(|&(_, text)| text).collect(),
        None if name.ends_with(".Strict") => {
            STRICT.iter().filter(|(path, _)| *path == wanted).map(|(_, text)| &**text).collect()
        }
        None => Vec::new(),
    }
}

#[cfg(test)]
pub fn names() -> impl Iterator<Item = String> {
    let paths = OTHERS.iter().map(|&(path, _)| path).chain(STRICT.iter().map(|(path, _)| &**path));
    paths.map(|path| path.replace('/', "."))
}
