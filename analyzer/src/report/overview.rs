//! The facts of a file as one table, for a paper or a web page.

use super::names::{Names, title};
use super::page::Page;
use itertools::Itertools;
use strictly_analyses::facts::{Analysis, Fact, Function};
use strictly_base::listed;
use strictly_core::ir::{Program, Root};

/// A row for each definition and method, and under it one for each of its local functions.
pub fn overview(program: &Program, roots: &[Root], analysis: &Analysis, heading: Option<&str>) -> Page {
    let mut rows = vec![["function", "type", "strict in", "other facts", "remarks"].map(String::from).to_vec()];
    for (root, function) in roots.iter().zip(&analysis.all) {
        rows.push(row(title(function), function, &Names::new(program, root)));
        for (local, inner) in root.local_functions().zip(function.locals()) {
            let name = format!("{}.{}", function.name(), inner.name());
            rows.push(row(name, inner, &Names::given(&local.parameter_names, local.arity)));
        }
    }
    if rows[1..].iter().all(|row| row[4].is_empty()) {
        rows.iter_mut().for_each(|row| row.truncate(4));
    }
    let mut page = Page::default();
    heading.into_iter().for_each(|heading| page.lines([heading.to_owned()]));
    page.table(rows);
    page
}

fn row(name: String, function: &Function, names: &Names) -> Vec<String> {
    let facts = function.facts();
    // What holds only because the function never returns says nothing more.
    let is_telling = |fact: &&Fact| match **fact {
        Fact::Strict(position) => !facts.contains(&Fact::Absent(position)),
        Fact::Diverges | Fact::Absent(_) => true,
        _ => !facts.contains(&Fact::Diverges),
    };
    let (strict, others): (Vec<&Fact>, _) =
        facts.iter().filter(is_telling).partition(|fact| matches!(fact, Fact::Strict(_)));
    let mut remarks = [
        (!function.assumes().is_empty()).then(|| format!("assumes {}", listed(function.assumes(), "and"))),
        (!function.unknown().is_empty()).then(|| format!("unknown: {}", function.unknown().join(", "))),
        (!function.is_exact()).then(|| "not exact".into()),
    ]
    .into_iter()
    .flatten();
    let strict = strict.iter().map(|fact| names.list(fact.positions())).join(", ");
    let others = others.iter().map(|fact| names.fact(fact)).join("; ");
    vec![name, function.type_text().to_owned(), strict, others, remarks.join("; ")]
}
