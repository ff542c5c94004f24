//! Why a definition cannot be analysed.

use super::Class;
use crate::frontend::syntax::ast::Feature;
use crate::ir::{Lexicon, Symbol};
use crate::library::Omitted;
use crate::text::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// An error has been reported.
    Broken,
    /// The definition is valid Haskell as far as we know, and is skipped.
    Outside(Cause, Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Feature(Feature),
    Omitted(Symbol, Omitted),
    Imported {
        name: Symbol,
        module: Symbol,
    },
    /// The name is not defined here, and the module is imported whole.
    MaybeImported {
        name: Symbol,
        module: Symbol,
    },
    Class(Symbol),
    Method(Symbol),
    Selector(Symbol),
    Foreign(Symbol),
    Instance(Class, Symbol),
    ShowRecord(Symbol),
    Foldable,
    /// The monomorphism restriction leaves the type to a use that is not checked.
    UnknownType,
    Default,
    HigherKind,
    Context,
    RecursiveNewtype(Symbol),
    NestedType(Symbol),
    EmptyType(Symbol),
    Extension(Symbol),
    Dependency(Symbol),
}

impl Cause {
    pub fn describe(self, lexicon: &Lexicon) -> String {
        let text = |symbol: Symbol| &lexicon[symbol];
        match self {
            Cause::Feature(feature) => format!("{} not supported", subject(feature)),
            Cause::Omitted(name, part) => {
                let what = match part {
                    Omitted::FloatingPoint => "floating point is",
                    Omitted::InputOutput => "IO is",
                    Omitted::OtherClass => "this class of the Prelude is",
                    Omitted::FixedWidth => "fixed-width integers are",
                };
                format!("{what} not supported (`{}`)", text(name))
            }
            Cause::Imported { name, module } => format!("`{}` is imported from {}", text(name), text(module)),
            Cause::MaybeImported { name, module } => {
                format!("`{}` is not defined here and may be imported from {}", text(name), text(module))
            }
            Cause::Class(name) => format!("user-defined classes are not supported (`{}`)", text(name)),
            Cause::Method(name) => format!("`{}` is a method of a user-defined class", text(name)),
            Cause::Selector(name) => format!("records are not supported (`{}`)", text(name)),
            Cause::Foreign(name) => format!("`{}` is a foreign import", text(name)),
            Cause::Instance(class, name) => {
                format!("it needs the file's own instance {class} for `{}`, which may be lazy", text(name))
            }
            Cause::ShowRecord(name) => format!("showing records is not supported (`{}`)", text(name)),
            Cause::Foldable => "folds are supported on lists only, not on other Foldable types".into(),
            Cause::UnknownType => "it has no signature, and its type may be one with the file's own instance".into(),
            Cause::Default => "the file's `default` declaration changes what numbers mean".into(),
            Cause::HigherKind => "higher-kinded types are not supported".into(),
            Cause::Context => "only classes of type variables are supported in a context".into(),
            Cause::RecursiveNewtype(name) => format!("recursive newtypes are not supported (`{}`)", text(name)),
            Cause::NestedType(name) => {
                format!("types that recur at growing arguments are not supported (`{}`)", text(name))
            }
            Cause::EmptyType(name) => format!("types without constructors are not supported (`{}`)", text(name)),
            Cause::Extension(name) => format!("the extension {} changes what the program means", text(name)),
            Cause::Dependency(name) => format!("it depends on `{}`, which is skipped", text(name)),
        }
    }
}

fn subject(feature: Feature) -> &'static str {
    match feature {
        Feature::Do => "do notation is",
        Feature::Records => "records are",
        Feature::Float => "floating point is",
        Feature::TupleSection => "tuple sections are",
        Feature::MultiWayIf => "multi-way if is",
        Feature::TypeApplication => "type applications are",
        Feature::Forall => "forall is",
        Feature::ViewPattern => "view patterns are",
        Feature::Gadt => "GADT syntax is",
    }
}
