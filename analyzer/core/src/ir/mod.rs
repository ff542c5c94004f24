//! The core language: monomorphic, with newtypes erased and patterns compiled to decision trees.
//!
//! Every analysis and the evaluator read this and nothing earlier. It imports nothing from the front end.

mod calls;
mod captures;
mod equations;
mod local;
mod number;
mod places;
mod primitive;
mod program;
mod types;

pub use calls::CallGroups;
pub use captures::{FreeVariables, find_captures};
pub use equations::fix_as_equations;
pub use local::Local;
pub use number::Number;
pub use places::{Place, Places, SourceId};
pub use primitive::{Arithmetic, Binary, Comparison, Effect, Extent, Primitive, Unary};
pub use program::{
    Arm, Assumption, Definition, Expr, ExprId, Function, FunctionId, Literal, Program, Provenance, Root, VarId,
    Variable,
};
pub use types::{Constructor, DataType, Field, Notation, Role, Tag, Type, TypeId, Types};
