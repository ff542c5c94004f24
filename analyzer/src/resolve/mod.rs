//! From the syntax tree to a small tree in which every name is an id and operators have their precedence.
//!
//! A definition that needs something outside the language gets a [`Flaw`] and no error.

mod bindings;
mod data;
mod expressions;
mod fixity;
mod flaw;
mod imports;
mod instances;
mod module;
mod patterns;
mod primitive;
mod resolver;
mod scope;
mod signatures;
mod sugar;
mod term;
pub mod tree;
mod type_decls;

pub use data::{Class, Classes, ConstructorId, DataId, TypeHead};
pub use flaw::{Cause, Flaw};
pub use module::Environment;
pub use primitive::{Arithmetic, Comparison, Primitive};
pub use term::{Head, Rewrite, Term, Terms, TypeVar};
