//! The core language: monomorphic, with newtypes erased and patterns compiled to decision trees.
//!
//! Every analysis and the evaluator read this and nothing earlier.

mod calls;
mod captures;
mod expressions;
mod instances;
mod matching;
mod monomorphize;
mod program;
mod roots;
mod types;

pub use crate::resolve::{Arithmetic, Comparison, Primitive};
pub use crate::syntax::ast::Literal;
pub use calls::CallGroups;
pub use captures::FreeVariables;
pub use instances::lower;
pub use monomorphize::lower_type;
pub use program::{Arm, Expr, ExprId, Function, FunctionId, Program, Root, VarId};
pub use types::{Constructor, DataType, Field, Notation, Role, Tag, Type, TypeId, Types};
