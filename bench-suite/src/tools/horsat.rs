//! HorSat2, a model checker for higher-order recursion schemes, on the families' question.

use super::{Solved, Tool};
use crate::error::{Error, Result};
use crate::family::{Answer, Member, QUESTION};
use crate::measure::turns::Plan;
use crate::measure::{Attempt, Gap, process};
use crate::output::files::Scratch;
use strictly::Program;

/// A member's question in HorSat2's format. It is exported once, however often it is timed.
pub struct Question<'t>(Option<(&'t Tool, Scratch)>);

impl<'t> Question<'t> {
    const FILE: &'static str = "question.hrs";

    /// Nothing is exported for an absent tool.
    pub fn new(tool: Option<&'t Tool>, member: Member) -> Result<Self> {
        let Some(tool) = tool else { return Ok(Question(None)) };
        let scheme =
            Program::compile(&member.source()).map_err(Into::into).and_then(|program| program.export(QUESTION));
        let scratch = Scratch::new()?;
        scratch
            .write(Self::FILE, &scheme.map_err(|error| Error::Failed(format!("cannot export {member}: {error}")))?)?;
        Ok(Question(Some((tool, scratch))))
    }

    pub fn time(&self, plan: Plan) -> Result<Attempt<Solved>> {
        let Some((tool, scratch)) = &self.0 else { return Ok(Attempt::Missing(Gap::Absent)) };
        // `-noce` spares it the search for a counterexample, which strictly does not give either.
        let attempt = process::measure(&tool.path, &["-noce", Self::FILE], scratch, plan, answer)?;
        Ok(attempt.and_then(|(usage, answer)| Ok(Solved { usage, answer, exact: true })))
    }
}

fn answer(output: &str) -> Option<Answer> {
    output.lines().find_map(|line| match line.trim().trim_end_matches('.') {
        "The property is satisfied" => Some(Answer::Undefined),
        "The property is NOT satisfied" => Some(Answer::MayReturn),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_satisfied_property_means_undefined() {
        assert_eq!(answer("size of ACG: 256\nThe property is satisfied.\n"), Some(Answer::Undefined));
        assert_eq!(answer("The property is NOT satisfied.\n"), Some(Answer::MayReturn));
        assert_eq!(answer("Syntax error\n"), None);
    }
}
