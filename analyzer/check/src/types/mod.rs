//! Type inference: Hindley-Milner with classes, and with a type that is unknown.
//!
//! There are no dictionaries. Inference records the type arguments of each use of a definition, and lowering picks
//! instances by them. So what must be right is that no type is ever guessed: the unknown type fits any other and
//! *taints* the variables that it meets, and a tainted variable is never defaulted or assumed.

mod constraints;
mod defaulting;
mod groups;
mod infer;
mod lookup;
mod mismatch;
mod patterns;
mod print;
mod top_level;
mod unify;

pub use lookup::{Lookup, find_instance, with_superclasses};
pub use print::Printer;
pub use top_level::{check_module, has_instance};
