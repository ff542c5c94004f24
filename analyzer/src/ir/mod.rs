//! The core language: monomorphic, with newtypes erased and patterns compiled to decision trees.
//!
//! Every analysis and the evaluator read this and nothing earlier. It imports nothing from the front end.

mod calls;
mod captures;
mod lexicon;
mod primitive;
mod program;
mod types;

pub use calls::CallGroups;
pub use captures::{FreeVariables, find_captures};
pub use lexicon::{IntegerId, Lexicon, Literal, SMALL_INTEGERS, Symbol};
pub use primitive::{Arithmetic, Comparison, Primitive};
pub use program::{Arm, Definition, Expr, ExprId, Function, FunctionId, Program, Root, VarId, Variable};
pub use types::{Constructor, DataType, Field, Notation, Role, Tag, Type, TypeId, Types};
