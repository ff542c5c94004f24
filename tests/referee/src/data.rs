//! The literals and constructors of each type. `haskell/support.hs` declares those that base does not.

use crate::types::{NUMERIC, Type};
use itertools::Itertools;

pub struct Field {
    pub label: Option<&'static str>,
    pub ty: Type,
    pub strict: bool,
}

pub struct Constructor {
    pub name: &'static str,
    pub fields: Vec<Field>,
}

impl Constructor {
    /// The text before each field, and after the last.
    pub fn punctuation(&self) -> Vec<String> {
        let count = self.fields.len();
        let (open, between) = match self.name {
            name if count == 0 => return vec![name.into()],
            name if name.starts_with("(,") => ("(".into(), ", ".into()),
            name if name.starts_with(':') => ("(".into(), format!(" {name} ")),
            name => (format!("({name} "), " ".to_owned()),
        };
        [open].into_iter().chain(vec![between; count - 1]).chain([")".into()]).collect()
    }

    pub fn applied(&self, fields: impl IntoIterator<Item = String>) -> String {
        self.punctuation().into_iter().interleave(fields).collect()
    }
}

pub fn is_newtype(ty: &Type) -> bool {
    ["Age", "Wrap", "Step", "Identity", "Sum", "Product", "Down", "Any", "All", "First", "Last", "Dual"]
        .contains(&ty.head())
        || ["StateT", "ReaderT", "WriterT"].contains(&ty.head())
}

/// The first constructor is never recursive. `a`, `b` and `c` are the type's arguments.
fn declaration(head: &str) -> &'static [(&'static str, &'static [&'static str])] {
    match head {
        "()" => &[("()", &[])],
        "Bool" => &[("False", &[]), ("True", &[])],
        "Ordering" => &[("LT", &[]), ("EQ", &[]), ("GT", &[])],
        "Colour" => &[("Red", &[]), ("Green", &[]), ("Blue", &[])],
        "[]" => &[("[]", &[]), (":", &["a", "[a]"])],
        "(,)" => &[("(,)", &["a", "b"])],
        "(,,)" => &[("(,,)", &["a", "b", "c"])],
        "Maybe" => &[("Nothing", &[]), ("Just", &["a"])],
        "Either" => &[("Left", &["a"]), ("Right", &["b"])],
        "Tree" => &[("Leaf", &[]), ("Node", &["Tree a", "a", "Tree a"])],
        "Rose" => &[("Rose", &["Int", "[Rose]"])],
        "Chain" => &[("End", &[]), (":>", &["Int", "!Chain"]), ("Link", &["!Int", "Chain"])],
        "Nat" => &[("Z", &[]), ("S", &["Nat"])],
        "Vague" => &[("Vague", &["Int"])],
        "Box" => &[("Box", &["a"])],
        "Half" => &[(":*", &["!a", "b"])],
        "Age" => &[("Age", &["Int"])],
        "Wrap" => &[("Wrap", &["unwrap: a"])],
        "Step" => &[("Step", &["runStep: Int -> (a, Int)"])],
        "Handler" => &[("Handler", &["handler: Int -> Int", "fallback: Int"])],
        "Account" => &[("Account", &["owner: Int", "open: !Bool", "history: [Int]"])],
        "Shape" => &[("Dot", &[]), ("Disc", &["width: Int"]), ("Slab", &["width: Int", "height: !Int", "solid: Bool"])],
        "NonEmpty" => &[(":|", &["a", "[a]"])],
        "Identity" => &[("Identity", &["a"])],
        "Sum" => &[("Sum", &["a"])],
        "Product" => &[("Product", &["a"])],
        "Down" => &[("Down", &["a"])],
        "Dual" => &[("Dual", &["a"])],
        "Any" => &[("Any", &["Bool"])],
        "All" => &[("All", &["Bool"])],
        "First" => &[("First", &["Maybe a"])],
        "Last" => &[("Last", &["Maybe a"])],
        "StateT" => &[("StateT", &["a -> b (c, a)"])],
        "ReaderT" => &[("ReaderT", &["a -> b c"])],
        "WriterT" => &[("WriterT", &["b (c, a)"])],
        // Abstract types, with functions that stand in for constructors.
        "Data.Map.Map" => &[("Data.Map.empty", &[]), ("Data.Map.insert", &["!a", "b", "!Data.Map.Map a b"])],
        "Data.Set.Set" => &[("Data.Set.empty", &[]), ("Data.Set.insert", &["!a", "!Data.Set.Set a"])],
        "Data.Array.Array" => &[("arrayOfOne", &["b"]), ("arrayOfTwo", &["b", "b"])],
        "Complex" => &[(":+", &["!a", "!a"])],
        _ => &[],
    }
}

pub fn constructors(ty: &Type) -> Vec<Constructor> {
    let arguments = ('a'..).zip(ty.arguments().iter().cloned()).collect();
    let field = |text: &&'static str| {
        let (label, text) = text.split_once(": ").map_or((None, *text), |(label, text)| (Some(label), text));
        Field {
            label,
            strict: text.starts_with('!'),
            ty: Type::of(text.trim_start_matches('!')).substituted(&arguments),
        }
    };
    let declared = declaration(ty.head()).iter();
    declared.map(|(name, fields)| Constructor { name, fields: fields.iter().map(field).collect() }).collect()
}

pub fn is_recursive(ty: &Type) -> bool {
    constructors(ty).iter().flat_map(|constructor| &constructor.fields).any(|field| field.ty == *ty)
}

/// Literals that are patterns too. The first two of each list are the commonest, so that patterns often match.
pub fn literals(ty: &Type) -> &'static [&'static str] {
    match ty.head() {
        "Int" => &["0", "1", "2", "(-1)", "3", "9223372036854775807", "(-9223372036854775808)", "18446744073709551617"],
        "Integer" => &["0", "1", "2", "(-1)", "9223372036854775808", "(-9223372036854775809)"],
        "Word" => &["0", "1", "2", "18446744073709551615", "(-1)"],
        "Double" => &["0", "1", "0.5", "(-2.5)", "1e308", "(-0.0)", "0.1"],
        "Float" | "Rational" => &["0", "1", "0.5", "(-2.5)", "0.1", "3.5"],
        "Data.Int.Int8" | "Data.Word.Word8" => &["0", "1", "2", "(-1)", "127", "128"],
        "Char" => &["'a'", "'b'", "' '", "'\\n'", "'\\0'", "'\\1114111'", "'\\55296'", "'λ'", "'1'"],
        "Nat" | "Vague" | "Age" | NUMERIC => &["0", "1", "2"],
        "[]" if ty.arguments()[0].head() == "Char" => &["\"\"", "\"a\"", "\"ab\"", "\"a b\\n\"", "\"1\""],
        _ => &[],
    }
}

pub fn literal(ty: &Type, random: &mut fastrand::Rng) -> Option<&'static str> {
    let all = literals(ty);
    let count = if random.u8(..3) == 0 { all.len() } else { all.len().min(2) };
    random.choice(&all[..count]).copied()
}

/// A monad that is a function under its newtypes: what runs it, and the function's type.
pub fn runner(ty: &Type) -> Option<(&'static str, Type)> {
    let (name, function) = match ty.head() {
        "State" => ("runState", "a -> (b, a)"),
        "Reader" => ("runReader", "a -> b"),
        "Writer" => ("runWriter", "(b, a)"),
        "StateT" => ("runStateT", "a -> b (c, a)"),
        "ReaderT" => ("runReaderT", "a -> b c"),
        "WriterT" => ("runWriterT", "b (c, a)"),
        "Identity" => ("runIdentity", "a"),
        "Step" => ("runStep", "Int -> (a, Int)"),
        "Wrap" => ("unwrap", "a"),
        _ => return None,
    };
    Some((name, Type::of(function).substituted(&('a'..).zip(ty.arguments().iter().cloned()).collect())))
}

/// For the monads whose constructors are not used: a function that makes an action, and its parameter.
pub fn builder(ty: &Type) -> Option<(&'static str, Type)> {
    let name = match ty.head() {
        "State" => "state",
        "Reader" => "reader",
        "Writer" => "writer",
        "IO" => return Some(("return", ty.arguments().first()?.clone())),
        _ => return None,
    };
    Some((name, runner(ty)?.1))
}
