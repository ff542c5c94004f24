//! From text to a syntax tree: tokens, layout, then a chumsky grammar.
//!
//! Each top-level declaration is parsed alone, so one bad declaration does not hide the errors of the others.

pub mod ast;
mod error;
mod grammar;
mod layout;
mod lexer;
mod outline;
mod parse;
mod token;

pub use outline::{Line, Outline, outline};
pub use parse::{parse_expression, parse_module, parse_type};
