//! The built-in modules, as Haskell source.
//!
//! Each function is as strict as GHC's, or lazier where versions differ. Three conventions hold:
//!
//! - A name in an export list that nothing defines is unknown. So a module knows the names that it leaves out.
//! - A signature without equations is the primitive of that name, or else unknown.
//! - A type whose constructors end in a prime is sealed: GHC's has others, so its lattice is 0 < 1.

mod chunk;
mod lines;
mod members;
mod outlines;

pub use chunk::{Chunk, ExportList, InstanceChunk, Leaning, Subject};
pub use members::{members_naming, signature_naming, split_code};
#[cfg(test)]
pub use outlines::NAMES;
pub use outlines::{Instances, Outline, outline};

/// The module that all others rest on, and that syntax refers to.
pub const BASE: &str = "Strictly.Base";
/// How the names start of the modules that only built-in ones can import.
pub const PRIVATE: &str = "Strictly.";

/// Names of the base module that GHC 9.0's Prelude lacks. Each is in scope where nothing else could supply it.
pub const EXTRA: [&str; 8] = ["fix", "choose", "random", "anyNat", "Base", "foldl'", "liftA2", "primInRange"];
