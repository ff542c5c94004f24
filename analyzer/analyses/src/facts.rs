//! What an analysis proves.

use derive_more::Display;
use strictly_base::{Span, listed};

/// One proved property of a function. Positions count from 1, over every argument that the type allows.
///
/// *Undefined* means an error or non-termination. `Display` gives a short form, such as `strict 2` or `field 1.2`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Display)]
#[non_exhaustive]
#[display(rename_all = "lowercase")]
pub enum Fact {
    /// Every call is undefined.
    Diverges,
    /// A call is undefined when this argument is.
    #[display("strict {_0}")]
    Strict(usize),
    /// A call is undefined when all these arguments are. Sorted.
    #[display("joint {}", listed(_0, "and"))]
    Joint(Vec<usize>),
    /// A call is undefined when this argument is partial or infinite.
    #[display("spine {_0}")]
    Spine(usize),
    /// A call is undefined when this argument is a finite list with an undefined element.
    #[display("elements {_0}")]
    Elements(usize),
    /// A call is undefined when the argument at the first position has an undefined field at the second.
    #[display("field {_0}.{_1}")]
    Field(usize, usize),
    /// A call returns, without error, whenever its arguments are defined.
    Terminates,
    /// This argument is never evaluated.
    #[display("absent {_0}")]
    Absent(usize),
}

impl Fact {
    /// The arguments that the fact is about.
    #[doc(hidden)]
    pub fn positions(&self) -> &[usize] {
        match self {
            Fact::Diverges | Fact::Terminates => &[],
            Fact::Joint(positions) => positions,
            Fact::Strict(one) | Fact::Spine(one) | Fact::Elements(one) | Fact::Field(one, _) | Fact::Absent(one) => {
                std::slice::from_ref(one)
            }
        }
    }

    /// Whether a function that has this property must have `other` too.
    pub fn entails(&self, other: &Fact) -> bool {
        use Fact::*;
        match (self, other) {
            _ if self == other => true,
            (Diverges, _) => !matches!(other, Terminates | Absent(_)),
            (Joint(these), Joint(those)) => these.iter().all(|position| those.contains(position)),
            (Strict(this) | Spine(this) | Elements(this) | Field(this, _), Joint(those)) => those.contains(this),
            (Spine(this) | Elements(this) | Field(this, _), Strict(that)) | (Elements(this), Spine(that)) => {
                this == that
            }
            _ => false,
        }
    }
}

/// What was proved about one top-level definition, method of an instance, or local function.
#[derive(Clone, Debug)]
pub struct Function {
    pub(crate) name: String,
    pub(crate) type_text: String,
    pub(crate) arity: usize,
    #[doc(hidden)]
    pub facts: Vec<Fact>,
    pub(crate) is_exact: bool,
    pub(crate) line: usize,
    pub(crate) extent: Span,
    pub(crate) instance: Option<String>,
    pub(crate) assumes: Vec<String>,
    /// Every constraint that was assumed, whether or not a fact rests on it.
    #[doc(hidden)]
    pub assumable: Vec<String>,
    /// The facts that rest on no assumption.
    #[doc(hidden)]
    pub certain: Vec<Fact>,
    pub(crate) unknown: Vec<String>,
    pub(crate) locals: Vec<Function>,
}

impl Function {
    /// The name, without parentheses if it is an operator.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The type: the signature if there is one, or else as inferred.
    pub fn type_text(&self) -> &str {
        &self.type_text
    }

    /// The number of arguments that the type allows, with newtypes erased.
    pub fn arity(&self) -> usize {
        self.arity
    }

    /// The facts, each of which is true. One that is left out is only not proved.
    pub fn facts(&self) -> &[Fact] {
        &self.facts
    }

    /// Whether some proved fact entails `fact`.
    pub fn proves(&self, fact: &Fact) -> bool {
        self.facts.iter().any(|proved| proved.entails(fact))
    }

    /// False where the budget forced a cheaper analysis than the one asked for.
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }

    /// The line on which its first equation starts, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// All its equations, as offsets in bytes into the text of its source.
    pub fn span(&self) -> std::ops::Range<usize> {
        self.extent.range()
    }

    /// For a method, the head of its instance, such as `Shape Square`.
    pub fn instance(&self) -> Option<&str> {
        self.instance.as_deref()
    }

    /// The constraints on which some fact rests, such as `Num a`. At an instance that is lazier than the integers',
    /// or than that of lists for `Foldable`, the facts may not hold.
    pub fn assumes(&self) -> &[String] {
        &self.assumes
    }

    /// The names in its own text that are unknown, and so were taken to be anything. Sorted.
    pub fn unknown(&self) -> &[String] {
        &self.unknown
    }

    /// The `let` and `where` functions that a top-level definition or method uses, at any depth, in source order.
    /// Their facts hold whatever they capture, at every type at which they are used.
    pub fn locals(&self) -> &[Function] {
        &self.locals
    }
}

/// The work that a strictness analysis took. The counts are the same on every run of one release.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cost {
    /// Steps, the unit of the budget.
    pub steps: u64,
    /// Evaluations of a function's body or of a closure's frontier.
    pub evaluations: u64,
    /// Entries made in the solver's tables.
    pub entries: u64,
}

impl Cost {
    pub(crate) fn plus(self, other: Cost) -> Cost {
        Cost {
            steps: self.steps + other.steps,
            evaluations: self.evaluations + other.evaluations,
            entries: self.entries + other.entries,
        }
    }
}

/// The result of analysing a program.
#[derive(Clone, Debug)]
pub struct Analysis {
    /// The definitions, then the methods.
    #[doc(hidden)]
    pub all: Vec<Function>,
    pub(crate) cost: Cost,
}

impl Analysis {
    /// The file's own top-level definitions, in source order, without the skipped ones.
    pub fn functions(&self) -> &[Function] {
        &self.all[..self.all.partition_point(|function| function.instance.is_none())]
    }

    /// The methods written in the file's instances, likewise.
    pub fn methods(&self) -> &[Function] {
        &self.all[self.functions().len()..]
    }

    /// The definition with this name.
    pub fn function(&self, name: &str) -> Option<&Function> {
        self.functions().iter().find(|function| function.name == name)
    }

    /// The work that the strictness facts took.
    pub fn cost(&self) -> Cost {
        self.cost
    }
}
