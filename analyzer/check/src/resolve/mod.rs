//! From syntax to the resolved tree: names, fixities, declarations and sugar.
//!
//! What is unknown becomes a node of its own. An error flaws only the declaration that it is in.

mod aliases;
mod bindings;
mod classes;
mod data;

mod derived;
mod deriving;
mod expressions;
mod fixity;
mod instances;
mod interface;
mod lazy;
mod locals;
mod module;
mod names;

mod patterns;
mod records;
mod recursion;
mod resolver;
mod shapes;
mod specials;
mod sugar;
mod type_text;
mod written;

pub use interface::{Supply, module_name};
pub use module::{resolve_module, resolve_question, resolve_type};
