//! The report for a person.

use super::captions::endings;
use super::names::Names;
use crate::Variant;
use itertools::Itertools;
use strictly_analyses::Findings;
use strictly_analyses::facts::{Fact, Function};
use strictly_analyses::strictness::{Atom, Demand, Details, Formula, Need, Path};
use strictly_base::{listed, prefix_name};
use strictly_core::ir::{Notation, Program, Root};

pub fn text_report(program: &Program, roots: &[Root], findings: &Findings) -> String {
    let paragraph = |(place, function): (usize, &Function)| {
        let id = roots[place].function;
        let endings = findings.endings.get(&id).and_then(|reason| endings(program, id, reason));
        let writer = Writer { program, names: Names::new(program, &roots[place]), function, endings };
        let mut lines = writer.lines(findings.details[place].as_ref(), &stepped_down(findings.variants[place]));
        for (local, function) in roots[place].local_functions().zip(function.locals()) {
            let writer =
                Writer { program, names: Names::given(&local.parameter_names, local.arity), function, endings: None };
            lines.push(format!("local {}", writer.lines(None, "").join("\n    ")));
        }
        lines.join("\n  ") + "\n"
    };
    findings.analysis.all.iter().enumerate().map(paragraph).join("\n")
}

fn stepped_down(variant: Option<Variant>) -> String {
    variant.map_or(" under every variant".into(), |variant| format!(", so these are the facts of {variant}"))
}

struct Writer<'a> {
    program: &'a Program,
    names: Names,
    function: &'a Function,
    /// Where it loops or fails, if it never returns.
    endings: Option<String>,
}

impl Writer<'_> {
    fn lines(&self, details: Option<&Details>, stepped_down: &str) -> Vec<String> {
        let (name, facts) = (prefix_name(self.function.name()), self.function.facts());
        let mut lines = vec![format!("{name} :: {}", self.function.type_text())];
        lines.extend(self.function.instance().map(|instance| format!("in instance {instance}")));
        if !self.names.0.is_empty() {
            lines.push(format!("parameters: {}", self.names.0.join(", ")));
        }
        if facts.contains(&Fact::Diverges) {
            lines.push(self.endings.as_ref().map_or("never returns".into(), |ends| format!("never returns: {ends}")));
            let is_used = |fact: &Fact| matches!(*fact, Fact::Strict(at) if !facts.contains(&Fact::Absent(at)));
            lines.extend(self.positions(is_used).map(|names| format!("so it is strict in {names}")));
        } else {
            self.strictness(details, &mut lines);
        }
        let absent = self.positions(|fact| matches!(fact, Fact::Absent(_)));
        lines.extend(absent.map(|names| format!("never evaluates {names}")));
        if facts.contains(&Fact::Terminates) {
            let is_constant = self.names.0.is_empty();
            let line = if is_constant { "always returns" } else { "returns whenever its arguments are defined" };
            lines.push(line.into());
        }
        if let Some(formula) = details.and_then(|details| details.formula.as_ref()) {
            lines.push(format!("abstract function: {}", formula_text(&self.names.0, formula, false)));
        }
        if !self.function.assumes().is_empty() {
            lines.push(format!("assumes a strict instance for {}", listed(self.function.assumes(), "and")));
        }
        if !self.function.unknown().is_empty() {
            lines.push(format!("takes as unknown: {}", self.function.unknown().join(", ")));
        }
        if !self.function.is_exact() {
            lines.push(format!("not exact: the budget ran out{stepped_down}"));
        }
        if lines.len() == 1 {
            lines.push("takes no arguments".into());
        }
        lines
    }

    /// The names of the arguments that have a fact of some kind, if any has.
    fn positions(&self, is_kind: impl Fn(&Fact) -> bool) -> Option<String> {
        let positions: Vec<usize> =
            self.function.facts().iter().filter(|fact| is_kind(fact)).flat_map(Fact::positions).copied().collect();
        (!positions.is_empty()).then(|| self.names.list(&positions))
    }

    fn strictness(&self, details: Option<&Details>, lines: &mut Vec<String>) {
        let facts = self.function.facts();
        match self.positions(|fact| matches!(fact, Fact::Strict(_))) {
            Some(names) => lines.push(format!("strict in {names}")),
            None if self.names.0.is_empty() => {}
            None => lines.push("no argument proved strict".into()),
        }
        lines.extend(facts.iter().filter(|fact| matches!(fact, Fact::Joint(_))).map(|fact| self.names.fact(fact)));
        let Some(details) = details else {
            let deep = facts.iter().filter(|fact| matches!(fact, Fact::Spine(_) | Fact::Elements(_) | Fact::Field(..)));
            return lines.extend(deep.map(|fact| format!("needs the {}", self.names.fact(fact))));
        };
        let inner = details.needs.iter().filter(|need| !matches!(need, Need::Value(path) if path.parts.is_empty()));
        lines.extend(inner.map(|need| format!("needs {}", self.need(need))));
        for (demand, needs) in &details.demands {
            let part = if *demand == Demand::Spine { "the whole spine" } else { "every element" };
            match needs {
                None if *demand == Demand::Spine => lines.push("its result is always partial or infinite".into()),
                None => lines.push("its result is never wholly defined".into()),
                Some(needs) if needs.is_empty() => {}
                Some(needs) => {
                    // "The whole spine of xs" already says "xs".
                    let is_said =
                        |need: &&Need| !matches!(need, Need::Value(path) if needs.contains(&Need::Spine(path.clone())));
                    let also = listed(needs.iter().filter(is_said).map(|need| self.need(need)), "and");
                    lines.push(format!("when {part} of its result is needed, it also needs {also}"));
                }
            }
        }
    }

    fn need(&self, need: &Need) -> String {
        match need {
            Need::Value(path) => self.path(path),
            Need::Spine(path) => format!("the whole spine of {}", self.path(path)),
        }
    }

    fn path(&self, path: &Path) -> String {
        path.parts.iter().fold(self.names.0[path.argument].clone(), |whole, part| {
            let data = self.program.types.data(part.owner).expect("only data has parts");
            let (constructor, field) = (prefix_name(data.constructors[part.tag].name.text()), part.field + 1);
            match data.notation {
                Notation::List => format!("every element of {whole}"),
                _ if data.is_recursive => format!("field {field} of every {constructor} in {whole}"),
                _ if data.constructors.len() == 1 => format!("field {field} of {whole}"),
                _ => format!("field {field} of {whole} (if {constructor})"),
            }
        })
    }
}

pub(super) fn formula_text(names: &[String], formula: &Formula, is_inner: bool) -> String {
    let (parts, connective, empty) = match formula {
        Formula::Atom(Atom { parameter, arguments }) if arguments.is_empty() => return names[*parameter].clone(),
        Formula::Atom(Atom { parameter, arguments }) => {
            return format!("{}({})", names[*parameter], arguments.iter().map(|&bit| u8::from(bit)).join(", "));
        }
        Formula::And(parts) => (parts, " ∧ ", "1"),
        Formula::Or(parts) => (parts, " ∨ ", "0"),
    };
    match parts.iter().map(|part| formula_text(names, part, true)).join(connective) {
        text if text.is_empty() => empty.into(),
        text if is_inner => format!("({text})"),
        text => text,
    }
}
