//! From text to a syntax tree: tokens, layout, then a chumsky grammar.
//!
//! Each top-level declaration is parsed alone, so one bad declaration does not hide the errors of the others.

pub mod ast;
mod characters;
mod error;
mod escape;
mod grammar;
mod layout;
mod lexer;
mod lexicon;
mod outline;
mod parse;
mod token;

pub use characters::{is_operator_name, prefix_name, stray_character};
pub use escape::CONTROL_NAMES;
pub use lexicon::{IntegerId, Lexicon, SMALL_INTEGERS, Symbol};
pub use outline::{Line, Outline, outline};
pub use parse::{parse_expression, parse_module, parse_type};
