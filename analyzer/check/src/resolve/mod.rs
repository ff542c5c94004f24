//! From syntax to the resolved tree: names, fixities, declarations and sugar.
//!
//! What is unknown becomes a node of its own. An error flaws only the declaration that it is in.

mod aliases;
mod bindings;
mod classes;
mod data;
mod deferred;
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
mod outlined;
mod patterns;
mod records;
mod recursion;
mod resolver;
mod shapes;
mod sugar;
mod type_text;
mod written;

#[cfg(test)]
pub use deferred::need_instances;
pub use deferred::{default_of, instances_at, need_class, need_def, need_methods, written_in};
pub use interface::{Supply, module_name};
pub use module::{resolve_module, resolve_question, resolve_type};
