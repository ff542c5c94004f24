//! What a walk finds. "The argument" is whatever the question leaves undefined.

use strictly_base::Symbol;
use strictly_core::ir::{FunctionId, Place};

#[derive(Clone, Default)]
pub struct Reason {
    /// Those nearest to the question first.
    pub marks: Vec<Mark>,
    /// The walk was too long to finish.
    pub is_cut: bool,
}

/// What happens in built-in code is marked at the last place of the program on the way there.
#[derive(Clone, PartialEq, Eq)]
pub struct Mark {
    pub place: Place,
    pub role: Role,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Role {
    /// A variable or pattern that evaluates the argument, with the function that it is handed to, if any.
    Forces(Option<Place>),
    /// One that takes apart, or hands on, data that holds the argument.
    Opens(Option<Place>),
    /// A function that is undefined because of the argument is called.
    Applies,
    /// A field holds the argument.
    Stores,
    /// A function that was kept in data is called with the argument.
    Relays,
    /// A field holds a function that `refined` follows.
    Holds,
    /// A definition that needs the argument, and gets it unnamed or by capture.
    Uses,
    /// The same call is already under way. `is_hidden` if it never left built-in code since.
    Recurs {
        is_hidden: bool,
    },
    Fails,
    NoMatch,
    Loses(FunctionId, Loss),
    /// A call that may return without the argument.
    Passes,
    /// A value that is reached without the argument.
    Returns,
    /// A construction or an action, which evaluates none of its parts.
    Delays,
    Unknown(Symbol),
    /// A function that the caller supplies.
    AnyFunction,
    /// A function that was kept in data, as one bit.
    StoredFunction,
    /// `seq` on a function.
    ForcesFunction,
    /// A value that the variant raised to ⊤.
    Raised,
}

/// What a variant gives up at a call. Arguments are given by their places, where they have any.
#[derive(Clone, PartialEq, Eq)]
pub enum Loss {
    /// These functions became ⊤.
    Rounded(Vec<Option<Place>>),
    /// These arguments are below ⊤, and only `kept` of them are followed at once.
    Widened { low: Vec<Option<Place>>, kept: usize },
    /// Every argument is ⊤, so the body is not looked at.
    Skipped,
}
