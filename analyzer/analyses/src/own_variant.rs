//! Variants from other crates, and the registry that gives them names.

use crate::variant::Variant;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{PoisonError, RwLock};
use strictly_base::{Error, clipped};

const LONGEST_NAME: usize = 40;

static REGISTRY: RwLock<Vec<Variant>> = RwLock::new(Vec::new());

/// A variant of your own: what it gives up at a call of a named function. [`Variant::register`] puts it to use.
///
/// It can only forget what is known of arguments, so it proves no false fact, and never more than `higher-order`.
pub trait Approximation: Send + Sync + 'static {
    /// Whether each function that is passed or captured becomes one bit, as under `first-order`.
    fn rounds_functions(&self) -> bool;

    /// The sets of arguments to follow together, each argument by its position from 1.
    ///
    /// For each set, the call is made with all other arguments at ⊤. Its value is the meet of these, and so ⊤ if
    /// there is no set. `vec![call.low().to_vec()]` loses nothing. The answer should depend on `call` alone.
    fn follow(&self, call: &Call) -> Vec<Vec<usize>>;
}

/// A call of a named function, as an [`Approximation`] sees it. Positions count from 1, and are sorted.
#[derive(Clone, Debug)]
pub struct Call {
    arity: usize,
    low: Vec<usize>,
    caller_low: Option<Vec<usize>>,
}

impl Call {
    /// The number of its arguments.
    pub fn arity(&self) -> usize {
        self.arity
    }

    /// Its arguments that are below ⊤.
    pub fn low(&self) -> &[usize] {
        &self.low
    }

    /// The same for the call of the function whose body makes this one. `None` for a question from outside, and in a
    /// closure that is passed on without being rounded.
    pub fn caller_low(&self) -> Option<&[usize]> {
        self.caller_low.as_deref()
    }
}

/// An [`Approximation`] with its name, which is unique.
#[derive(Clone, Copy)]
pub struct Registered(&'static Entry);

struct Entry {
    name: String,
    rounds_functions: bool,
    approximation: Box<dyn Approximation>,
}

impl Registered {
    pub(crate) fn name(self) -> &'static str {
        &self.0.name
    }

    pub(crate) fn rounds_functions(self) -> bool {
        self.0.rounds_functions
    }

    /// As `Policy::parts`, whose places count from 0.
    pub(crate) fn parts(self, low: &[usize], arity: usize, caller: Option<&[usize]>) -> Vec<Vec<usize>> {
        let positions = |places: &[usize]| places.iter().map(|place| place + 1).collect();
        let sets = self.0.approximation.follow(&Call { arity, low: positions(low), caller_low: caller.map(positions) });
        // Any other position is ⊤ already, or no argument at all.
        sets.iter().map(|set| low.iter().copied().filter(|place| set.contains(&(place + 1))).collect()).collect()
    }
}

impl PartialEq for Registered {
    fn eq(&self, other: &Registered) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Registered {}

impl Hash for Registered {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

impl fmt::Debug for Registered {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.name().fmt(out)
    }
}

impl Variant {
    /// Adds a variant for the rest of the process. Its name then parses, and the commands compare it with the others.
    ///
    /// # Errors
    ///
    /// When the name is taken, or is not a small letter and up to 39 more small letters, digits, `-` and `:`.
    pub fn register(name: &str, approximation: impl Approximation) -> Result<Variant, Error> {
        let refuse = |reason| Err(Error::Options(format!("`{}` cannot name a variant: {reason}", clipped(name, 60))));
        let is_plain = |sign: char| sign.is_ascii_lowercase() || sign.is_ascii_digit() || "-:".contains(sign);
        if !name.starts_with(|first: char| first.is_ascii_lowercase())
            || !name.chars().all(is_plain)
            || name.len() > LONGEST_NAME
        {
            return refuse(format!(
                "write up to {LONGEST_NAME} small letters, digits, `-` and `:`, with a letter first"
            ));
        }
        let rounds_functions = approximation.rounds_functions();
        let mut registry = REGISTRY.write().unwrap_or_else(PoisonError::into_inner);
        // A baseline writes `all` for all its variants.
        if name == "all" || Variant::built_in(name).is_some() || registry.iter().any(|other| other.to_string() == name)
        {
            return refuse("it is taken".into());
        }
        let entry = Entry { name: name.into(), rounds_functions, approximation: Box::new(approximation) };
        let variant = Variant::Registered(Registered(Box::leak(entry.into())));
        registry.push(variant);
        Ok(variant)
    }

    /// Those that have been registered, in that order.
    #[doc(hidden)]
    pub fn registered() -> Vec<Variant> {
        REGISTRY.read().unwrap_or_else(PoisonError::into_inner).clone()
    }
}
