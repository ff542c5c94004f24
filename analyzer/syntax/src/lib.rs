//! From code to a syntax tree: tokens, layout, then a chumsky grammar.
//!
//! Each top-level declaration is parsed alone, so one bad declaration does not hide the others.

pub mod ast;
mod broken;
mod error;
mod grammar;
mod layout;
mod lexer;
mod outline;
mod parse;
pub mod preprocess;
mod textbook;
mod token;

pub use lexer::Reading;
pub use outline::{Line, Outline, outline};
pub use parse::{parse_expression, parse_module, parse_type};
pub use textbook::{BARE_TERM, Candidate, Own, Taken};

/// The built-in module that all others rest on, and that syntax refers to.
pub const BASE: &str = "Strictly.Base";
