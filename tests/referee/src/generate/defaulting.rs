//! Numbers whose type only inference tells, often from code that is never evaluated.

use super::Generator;
use super::templates::{Part, Template, table};
use crate::syntax::{Syntax, syntax};
use crate::types::Type;
use std::sync::LazyLock;

static FORMS: LazyLock<Vec<Template>> = LazyLock::new(|| table(include_str!("defaulting.txt")));
const FIXED: &[&str] = &["Int", "Int", "Word", "Double", "Age", "Vague"];

impl Generator {
    /// A string that shows such a number.
    pub(super) fn defaulted(&mut self) -> Syntax {
        let fixed = self.listed(FIXED);
        self.form(&Type::named("Shown"), &fixed, 0)
    }

    /// `depth` forms of this sort stand around the one that has no hole for it.
    fn form(&mut self, sort: &Type, fixed: &Type, depth: usize) -> Syntax {
        let nests = |form: &Template| form.parts.iter().any(|part| matches!(part, Part::Expression(it) if it == sort));
        let fitting = FORMS.iter().filter(|form| form.result == *sort && nests(form) == (depth > 0));
        let chosen = self.weighted(fitting.collect(), |form| form.weight).expect("the table has forms of each sort");
        let parts = chosen.parts.iter().map(|part| match part {
            Part::Fixed(text) => text.clone(),
            Part::Expression(inner) => {
                let depth = if inner == sort { depth - 1 } else { self.random.usize(..3) };
                self.form(inner, fixed, depth)
            }
            _ => fixed.to_string().into(),
        });
        Syntax::Expression(sort.clone(), Box::new(syntax!["(", Syntax::Sequence(parts.collect()), ")"]))
    }
}
