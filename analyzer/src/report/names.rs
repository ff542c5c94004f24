//! What to call a function's arguments.

use hashbrown::HashSet;
use strictly_analyses::facts::{Fact, Function};
use strictly_base::{Symbol, listed, prefix_name};
use strictly_core::ir::{Program, Root};

/// A definition's name, or a method's with its instance.
pub fn title(function: &Function) -> String {
    titled(function.name(), function.instance())
}

pub fn root_title(root: &Root) -> String {
    titled(&root.name, root.instance.as_deref())
}

fn titled(name: &str, instance: Option<&str>) -> String {
    prefix_name(name) + &instance.map(|instance| format!(" of {instance}")).unwrap_or_default()
}

/// Each argument's name in the source, or `#2` for the second if it has none of its own.
pub struct Names(pub Vec<String>);

impl Names {
    pub fn new(program: &Program, root: &Root) -> Names {
        Names::given(&root.parameter_names, program.parameter_types(root.function).count())
    }

    pub fn given(written: &[Option<Symbol>], arity: usize) -> Names {
        let mut taken = HashSet::new();
        let name = |place: usize| match written.get(place) {
            Some(&Some(name)) if taken.insert(name) => prefix_name(name.text()),
            _ => format!("#{}", place + 1),
        };
        Names((0..arity).map(name).collect())
    }

    /// The names at these positions, which count from 1.
    pub fn list(&self, positions: &[usize]) -> String {
        listed(positions.iter().map(|position| &self.0[position - 1]), "and")
    }

    /// A fact in a few words.
    pub fn fact(&self, fact: &Fact) -> String {
        let names = self.list(fact.positions());
        match fact {
            Fact::Diverges => "never returns".into(),
            Fact::Strict(_) => format!("strict in {names}"),
            Fact::Joint(_) => format!("jointly strict in {names}"),
            Fact::Spine(_) => format!("spine of {names}"),
            Fact::Elements(_) => format!("elements of {names}"),
            Fact::Field(_, field) => format!("field {field} of {names}"),
            Fact::Absent(_) => format!("never evaluates {names}"),
            other => other.to_string(),
        }
    }
}
