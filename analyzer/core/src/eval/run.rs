//! One run, from an expression to what it comes to.

use super::choices::Choices;
use super::heap::Ref;
use super::host::Host;
use super::machine::{Code, Halt, Machine};
use crate::ir::{ExprId, TypeId};
use derive_more::Display;

/// How a run ended. It is shown as a value by itself, or else as a phrase.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Display)]
#[non_exhaustive]
pub enum Outcome {
    /// A value, as Haskell shows it. For an action, what it wrote to standard output.
    Value(String),
    /// A run-time error, with its message.
    #[display("run-time error: {_0}")]
    Error(String),
    /// A value depends on itself, so the run would never end.
    #[display("<<loop>>: a value depends on itself")]
    Loop,
    /// The run took all its fuel.
    #[display("out of fuel")]
    OutOfFuel,
    /// The run passed the evaluator's memory limit.
    #[display("out of memory: past the evaluator's heap limit")]
    OutOfMemory,
    /// The run met something unknown, or an action that is never performed, as this says. Nothing follows from it.
    #[display("stopped: {_0}")]
    Stopped(String),
    /// An action ended the program with this status, which is not 0.
    #[display("exited with status {_0}")]
    Exit(i64),
}

/// An outcome, and what it cost.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// How the run ended.
    pub outcome: Outcome,
    /// Steps of the evaluator, the unit of fuel.
    pub steps: u64,
    /// Suspended computations that were allocated.
    pub thunks: u64,
}

/// How much of a value is evaluated.
#[derive(Clone, Copy)]
pub enum Depth {
    /// To weak head normal form. The outcome's value is empty.
    Head,
    /// All of it, to be shown at this declared type.
    Shown(TypeId),
    /// All of a string, which is the outcome's value.
    Text,
    /// It is an action, and is performed.
    Performed,
}

pub fn evaluate(
    code: Code,
    expr: ExprId,
    depth: Depth,
    choices: &mut dyn Choices,
    host: &mut dyn Host,
    fuel: u64,
) -> Run {
    let mut machine = Machine::new(code, choices, host, fuel);
    let (value, mut text) = (machine.delay(expr, Ref::END, false), String::new());
    let mut result = match depth {
        Depth::Head => machine.force(value).map(drop),
        Depth::Shown(type_) => machine.show(type_, value, &mut text),
        Depth::Text => machine.read_string(value, &mut text),
        Depth::Performed => machine.perform(value).map(|()| text = machine.host.written()),
    };
    let mut is_message = false;
    // An error's message may itself call `error`.
    while let Err(Halt::Raised) = result {
        (is_message, text) = (true, String::new());
        result = machine.read_string(machine.message, &mut text);
    }
    let outcome = match result {
        Ok(()) if !is_message => Outcome::Value(text),
        // A message that mentions the failing value is cut off there.
        Ok(()) | Err(Halt::Raised) => Outcome::Error(text),
        Err(Halt::Loop | Halt::Unknown(_)) if is_message => Outcome::Error(text),
        Err(Halt::Failed(message)) => Outcome::Error(message),
        Err(Halt::Unknown(name)) => Outcome::Stopped(format!("`{}` is unknown", name.text())),
        Err(Halt::Refused(reason)) => Outcome::Stopped(reason),
        Err(Halt::Exited(0)) => Outcome::Value(machine.host.written()),
        Err(Halt::Exited(status)) => Outcome::Exit(status),
        Err(Halt::Loop) => Outcome::Loop,
        Err(Halt::OutOfFuel) => Outcome::OutOfFuel,
        Err(Halt::OutOfMemory) => Outcome::OutOfMemory,
    };
    // The expression itself is suspended only to be handed to `show`, which is not the program's doing.
    let thunks = machine.thunks.saturating_sub(matches!(depth, Depth::Text).into());
    Run { outcome, steps: machine.steps.min(fuel), thunks }
}
