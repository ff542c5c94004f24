//! The limits on input. docs/limits.md lists them for users.

/// A bound past which a definition is skipped, or a file refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    FileSize,
    Declarations,
    DeclarationSize,
    Nesting,
    Digits,
    TypeSize,
    TypeWork,
    Instances,
    ProgramSize,
    IncludeDepth,
    MacroDepth,
    Expansion,
}

impl Limit {
    pub const fn value(self) -> usize {
        match self {
            Limit::FileSize => 32 << 20,
            Limit::Declarations => 300_000,
            Limit::DeclarationSize => 1_000_000,
            Limit::Nesting | Limit::Digits => 10_000,
            Limit::TypeSize | Limit::Instances => 100_000,
            Limit::TypeWork => 50_000_000,
            Limit::ProgramSize => 6_000_000,
            Limit::IncludeDepth | Limit::MacroDepth => 200,
            Limit::Expansion => 16 << 20,
        }
    }

    pub fn check(self, amount: usize) -> Result<(), Limit> {
        if amount > self.value() { Err(self) } else { Ok(()) }
    }
}

impl std::fmt::Display for Limit {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let (name, unit) = match self {
            Limit::FileSize => ("file size", "bytes"),
            Limit::Declarations => ("module size", "top-level declarations"),
            Limit::DeclarationSize => ("declaration size", "tokens"),
            Limit::Nesting => ("nesting", "levels"),
            Limit::Digits => ("literal size", "digits"),
            Limit::TypeSize => ("type size", "nodes"),
            Limit::TypeWork => ("type checking", "steps"),
            Limit::Instances => ("polymorphic instance", "instances"),
            Limit::ProgramSize => ("program size", "nodes"),
            Limit::IncludeDepth => ("include depth", "files"),
            Limit::MacroDepth => ("macro depth", "levels"),
            Limit::Expansion => ("preprocessor", "bytes from macros and included files"),
        };
        write!(out, "past the {name} limit of {} {unit}", super::grouped(self.value()))
    }
}
