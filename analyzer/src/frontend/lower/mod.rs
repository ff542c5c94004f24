//! From the typed tree to the core language.

mod expressions;
mod instances;
mod matching;
mod monomorphize;
mod roots;

pub use instances::lower;
pub use monomorphize::lower_type;
