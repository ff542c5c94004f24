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
mod resolver;
mod scope;
mod signatures;
mod sugar;
mod term;
pub mod tree;
mod type_decls;

use crate::ir::Primitive;
pub use data::{Class, Classes, ConstructorId, DataId, TypeHead};
pub use flaw::{Cause, Flaw};
pub use module::Environment;
pub use term::{Head, Rewrite, Term, Terms, TypeVar};
