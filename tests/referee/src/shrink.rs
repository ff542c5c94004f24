//! Makes a faulty case smaller. Many candidates go into each run of GHC.

use crate::case::Case;
use crate::judge::{Fault, Judge};
use crate::syntax::Syntax;
use crate::tools::Tools;
use crate::{data, program, reference};
use itertools::Itertools;
use std::io;

const CANDIDATES_A_RUN: usize = 60;

pub fn shrink(tools: &Tools, mut fault: Fault) -> io::Result<Fault> {
    'smaller: loop {
        let limit = size(&fault.case);
        let all = candidates(&fault.case).into_iter().filter(|case| is_closed(case) && size(case) < limit);
        let all = all.unique_by(Case::definitions).sorted_by_cached_key(size).collect_vec();
        // Each run takes candidates of every size, since the smallest seldom keep the fault.
        let runs = all.len().div_ceil(CANDIDATES_A_RUN);
        for run in 0..runs {
            let chosen = all.iter().skip(run).step_by(runs).cloned().enumerate();
            let mut cases = chosen.map(|(number, case)| Case { number, ..case }).collect_vec();
            let expected = reference::ask(tools, &cases, |cases| Ok(program::source(cases)))?;
            cases.retain(|case| !expected.failed.contains_key(&case.number));
            let found = Judge { tools, expected: &expected.answers, facts: 0 }.check(&fault.check, &cases)?;
            if let Some(smaller) = found.into_iter().find(|found| found.symptom == fault.symptom) {
                fault = smaller;
                continue 'smaller;
            }
        }
        return Ok(fault);
    }
}

fn size(case: &Case) -> usize {
    Case { number: 0, ..case.clone() }.definitions().split_whitespace().map(str::len).sum()
}

fn is_closed(case: &Case) -> bool {
    let nodes = case.functions.iter().flat_map(|function| function.definition.nodes()).collect_vec();
    let bound =
        nodes.iter().filter_map(|node| if let Syntax::Bind(name) = node { Some(name) } else { None }).collect_vec();
    nodes.iter().all(|node| !matches!(node, Syntax::Use(name) if !bound.contains(&name)))
}

fn candidates(case: &Case) -> Vec<Case> {
    let subsets = case.functions.iter().cloned().powerset().filter(|functions| !functions.is_empty());
    let mut found = subsets.map(|functions| Case { functions, ..*case }).collect_vec();
    for (index, function) in case.functions.iter().enumerate() {
        for definition in simpler(&function.definition) {
            let mut changed = case.clone();
            changed.functions[index].definition = definition;
            found.push(changed);
        }
    }
    found
}

/// Every result of one change at or below `node`.
fn simpler(node: &Syntax) -> Vec<Syntax> {
    let mut found = replacements(node);
    for (index, child) in node.children().iter().enumerate() {
        found.extend(simpler(child).into_iter().map(|child| node.with_child(index, child)));
    }
    found
}

fn replacements(node: &Syntax) -> Vec<Syntax> {
    let below = || node.nodes().into_iter().skip(1);
    match node {
        Syntax::Expression(ty, _) => {
            let nullary = data::constructors(ty).into_iter().filter(|it| it.fields.is_empty()).map(|it| it.name);
            let constants = data::literals(ty).iter().copied().chain(nullary).take(2).chain(["undefined"]);
            let parts = below().filter(|part| matches!(part, Syntax::Expression(other, _) if other == ty));
            constants.map(|text| node.with_child(0, text.into())).chain(parts.cloned()).collect()
        }
        Syntax::Pattern(ty, _) => {
            let parts = below().filter(|part| matches!(part, Syntax::Pattern(other, _) if other == ty));
            parts.cloned().chain([node.with_child(0, "_".into())]).collect()
        }
        Syntax::Items(separator, items) if items.len() > 1 => {
            items.iter().cloned().combinations(items.len() - 1).map(|rest| Syntax::Items(*separator, rest)).collect()
        }
        Syntax::Optional(_) => vec!["".into()],
        _ => vec![],
    }
}
