//! Hindley-Milner inference over the resolved tree, with a set of classes on each type variable.

mod groups;
mod infer;
mod instances;
mod mismatch;
mod print;
mod typing;
mod unify;

pub use groups::check_top_level;
pub use print::Printer;
pub use typing::Typing;
