//! Hindley-Milner inference over the resolved tree, with a set of classes on each type variable.

mod groups;
mod infer;
mod instances;
mod mismatch;
mod print;
mod top_level;
mod typing;
mod unify;

pub use print::Printer;
pub use top_level::check_top_level;
pub use typing::Typing;
