//! From the typed tree to the core language, with an instance of each definition for each type at which it is used.
//!
//! A method becomes its instance's function, so the core language has no classes. Where types never settle, the
//! unknown type stands in, and a cast joins it to what is around: the core program is well typed whatever came in.

mod calls;
mod casts;
mod clauses;
mod decisions;
mod expressions;
mod growth;
mod instances;
mod locals;
mod lowering;
mod matching;
mod methods;
mod places;
mod roots;
mod types;
mod view;

pub use lowering::Purpose;
pub use roots::{Answering, lower, lower_question, lower_type};
