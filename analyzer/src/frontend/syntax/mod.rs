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
mod relay;
mod textbook;
mod token;

pub use lexer::Reading;
pub use outline::{Line, Outline, outline};
pub use parse::{Extent, parse_expression, parse_module, parse_type};
pub use textbook::{BARE_TERM, Candidate, Own, Taken};
