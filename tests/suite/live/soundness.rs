//! What `live` calls dead can be changed with no effect on a run, by an interpreter that shares no code with it.

use crate::command::strictly_on;
use fastrand::Rng;

const VARIABLES: usize = 4;
/// Few, so that some are repeated and some unknown.
const LABELS: usize = 5;

type Store = [i64; VARIABLES];

enum Statement {
    /// `target := left - right + 1`, alone on its line.
    Assign {
        target: usize,
        left: usize,
        right: usize,
        line: usize,
    },
    Goto(usize),
    /// On whether the variable is positive.
    If(usize, Vec<Statement>, Vec<Statement>),
    Labelled(usize, Box<Statement>),
}

/// Makes statements, and writes their text as it goes.
fn sequence(random: &mut Rng, text: &mut String, length: usize) -> Vec<Statement> {
    let one = |_| {
        let statement = statement(random, text, length / 4);
        *text += ";\n";
        statement
    };
    (0..length).map(one).collect()
}

fn statement(random: &mut Rng, text: &mut String, inner: usize) -> Statement {
    let ([target, left, right], label) = ([(); 3].map(|()| random.usize(..VARIABLES)), random.usize(..LABELS));
    match random.u8(..12) {
        0..=2 if inner > 0 => {
            *text += &format!("if x{left} > 0 then\n");
            let yes = sequence(random, text, inner);
            *text += "else (\n";
            let no = sequence(random, text, inner);
            *text += ")";
            Statement::If(left, yes, no)
        }
        // Most jumps are conditional, so that loops can end.
        0..=3 => {
            *text += &format!("goto l{label}");
            Statement::Goto(label)
        }
        4..=6 => {
            *text += &format!("l{label}: ");
            Statement::Labelled(label, statement(random, text, inner).into())
        }
        _ => {
            *text += &format!("x{target} := x{left} - x{right} + 1");
            Statement::Assign { target, left, right, line: text.lines().count() }
        }
    }
}

struct Machine {
    store: Store,
    /// After a jump, statements are passed over until this label is met.
    seeking: Option<usize>,
    /// The line whose assignment stores something else.
    spoilt: Option<usize>,
}

impl Machine {
    /// The error is a jump.
    fn execute(&mut self, statement: &Statement) -> Result<(), usize> {
        match (statement, self.seeking) {
            (Statement::Labelled(label, inner), _) => {
                self.seeking.take_if(|sought| sought == label);
                self.execute(inner)?;
            }
            (Statement::If(_, yes, no), Some(_)) => {
                self.all(yes)?;
                if self.seeking.is_some() {
                    self.all(no)?;
                }
            }
            (_, Some(_)) => {}
            (Statement::If(variable, yes, no), None) => self.all(if self.store[*variable] > 0 { yes } else { no })?,
            (Statement::Goto(label), None) => return Err(*label),
            (&Statement::Assign { target, left, right, line }, None) => {
                let extra = if self.spoilt == Some(line) { -40 } else { 1 };
                self.store[target] = self.store[left].wrapping_sub(self.store[right]).wrapping_add(extra);
            }
        }
        Ok(())
    }

    fn all(&mut self, statements: &[Statement]) -> Result<(), usize> {
        statements.iter().try_for_each(|statement| self.execute(statement))
    }

    /// The number of jumps and the output, unless there are too many jumps.
    fn run(mut self, chart: &[Statement]) -> Option<(usize, i64)> {
        (0..50).find_map(|jumps| match self.all(chart) {
            Ok(()) => Some((jumps, self.store[0])),
            Err(label) => {
                self.seeking = Some(label);
                None
            }
        })
    }
}

#[test]
fn a_dead_variable_or_assignment_can_be_changed_with_no_effect() {
    let (mut dead_variables, mut dead_assignments, mut effects, mut loops) = (0, 0, 0, 0);
    for seed in 0..150 {
        let (mut random, mut text) = (Rng::with_seed(seed), String::new());
        let chart = sequence(&mut random, &mut text, 10);
        let report = strictly_on(&text, &["live", "-", "--format", "json"]).json();
        let run = |store, seeking, spoilt| Machine { store, seeking, spoilt }.run(&chart);
        for label in (0..LABELS).cycle().take(10 * LABELS) {
            let Some(live) = report["labels"][format!("l{label}")].as_array() else {
                assert!(!text.contains(&format!("l{label}:")), "{text}");
                continue;
            };
            let store = [(); VARIABLES].map(|()| random.i64(-5..=5));
            let expected = run(store, Some(label), None);
            loops += usize::from(expected.is_some_and(|(jumps, _)| jumps > 2));
            for variable in 0..VARIABLES {
                let mut changed = store;
                changed[variable] = 1 - 3 * store[variable];
                let has_effect = run(changed, Some(label), None) != expected;
                let is_live = live.contains(&format!("x{variable}").into());
                assert!(is_live || !has_effect, "x{variable} at l{label} in:\n{text}");
                (dead_variables, effects) = (dead_variables + usize::from(!is_live), effects + usize::from(has_effect));
            }
            for dead in report["dead"].as_array().expect("a list") {
                let line = dead["line"].as_u64().expect("a line") as usize;
                assert_eq!(run(store, Some(label), Some(line)), expected, "line {line} of:\n{text}");
                dead_assignments += 1;
            }
        }
    }
    let counts = [dead_variables, dead_assignments, effects, 20 * loops];
    assert!(counts.iter().all(|&count| count > 1000), "{counts:?}");
}
