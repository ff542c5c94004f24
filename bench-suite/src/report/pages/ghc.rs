//! The page that compares strict arguments with GHC's.

use super::Draft;
use crate::corpus::Group;
use crate::measure::Work;
use crate::output::table::{Cell, Table};
use crate::report::Report;
use crate::report::against_ghc::{Agreement, Argument, Comparison, Module, Sort};
use crate::variants::EXACT;
use itertools::{Itertools, chain, iproduct};

const SORTS: &str = "\
Strict arguments of the top-level functions for which GHC prints a signature, which are the exported ones. Only on **plain** \
functions do the two answer the same question, and even there GHC sees optimised code, with calls inlined and constants such \
as `0 == 1` folded. It says nothing of arguments past the arity that it gives a function.

- An **overloaded** function has a class context. GHC assumes nothing of `+` or `==` there; strictly takes them to be strict.
- An **action** has a result in `IO` or `ST`. GHC speaks of running it, and strictly of evaluating it.";

pub fn write(report: &Report, draft: &mut Draft) -> bool {
    if report.tools.ghc.is_none() || report.ghc.is_empty() {
        return false;
    }
    let groups = report.ghc.iter().map(|module| module.group).sorted().dedup().collect_vec();
    let total = |(&group, sort)| {
        let counts = Agreement::sum(report.compared(group).map(|(_, found)| found), sort);
        chain(
            [Cell::text(group), Cell::text(sort)],
            [counts.both, counts.only_strictly, counts.only_ghc].map(Cell::Count),
        )
        .collect()
    };
    draft.page.prose(SORTS);
    let headings = ["group", "functions", "both", "only strictly", "only GHC"];
    draft.total("Strict arguments against GHC", Table::new(headings, iproduct!(&groups, Sort::ALL).map(total)));
    for group in groups {
        draft
            .page
            .section(group.title())
            .prose("Each count is both / only strictly / only GHC.")
            .table(&programs(report, group))
            .folded("The differences, by function and argument position", &differences(report, group));
    }
    true
}

fn programs(report: &Report, group: Group) -> Table {
    let counts = |found: &Comparison, sort| {
        let Agreement { both, only_strictly, only_ghc } = Agreement::sum([found], sort);
        format!("{both} / {only_strictly} / {only_ghc}")
    };
    let row = |Module { program, comparison, .. }: &Module| {
        let own = [report.timings.inner(program, Work::Variant(EXACT)), report.timings.whole(program, EXACT)];
        chain!(
            [Cell::text(program)],
            Sort::ALL.map(|sort| comparison.cell_or_dash(|found| counts(found, sort))),
            [comparison.cell_or_dash(|found| found.without_signature)],
            own.map(|time| time.cell(|time| time.seconds)),
            [comparison.cell(|found| found.ghc_seconds)],
        )
        .collect()
    };
    let headings = [
        "program",
        "plain",
        "overloaded",
        "action",
        "functions with no signature",
        "solver",
        "whole process",
        "GHC's pass",
    ];
    Table::new(headings, report.ghc.iter().filter(|module| module.group == group).map(row))
}

fn differences(report: &Report, group: Group) -> Table {
    let row = |((program, found), sort): ((&str, &Comparison), Sort)| {
        let listed = |arguments: &[Argument]| {
            let arguments = arguments.iter().filter(|argument| argument.sort == sort);
            arguments.map(|argument| format!("{} {}", argument.function, argument.position)).join(", ")
        };
        let sides = [listed(&found.only_strictly), listed(&found.only_ghc)];
        let differs = sides.iter().any(|side| !side.is_empty());
        differs.then(|| chain([Cell::text(program), Cell::text(sort)], sides.map(Cell::text)).collect())
    };
    let rows = report.compared(group).cartesian_product(Sort::ALL).filter_map(row);
    Table::new(["program", "functions", "only strictly", "only GHC"], rows)
}
