//! The page of figures for each program.

use super::Draft;
use crate::corpus::Group;
use crate::measure::{CONTESTS, SOLVER_BUDGET, Work};
use crate::output::table::{Cell, Table};
use crate::output::units::grouped;
use crate::precision::{Row, Tally};
use crate::report::{Report, plots};
use itertools::{Itertools, chain};

pub fn write(report: &Report, draft: &mut Draft) -> bool {
    let plotted = report.selection.plotted.iter().map(|&variant| (variant.to_string(), Work::Variant(variant)));
    let works = chain([("front end".into(), Work::FrontEnd)], plotted).collect_vec();
    for total in report.groups() {
        draft.page.section(total.group.title());
        draft.show(&format!("programs-{}", total.group), plots::programs(report, total));
        draft
            .page
            .table(&times(report, &report.facts.names(total.group), &works))
            .folded("Under each variant, with facts and memory", &every_variant(report, total.group));
    }
    if !report.facts.unreadable.is_empty() {
        draft.page.section("Left out").table(&report.facts.left_out());
    }
    if report.selection.is_whole && !report.programs.is_empty() {
        let (names, contests) = (
            report.programs.iter().map(String::as_str).collect_vec(),
            CONTESTS.map(|contest| (contest.name.into(), Work::Solver(contest))),
        );
        draft
            .page
            .section("The solvers against each other")
            .prose(&format!(
                "The first two columns are `higher-order`. The `-flat` ones are `first-order` with `--data flat`, the only \
                 problem that `bdd` solves. Each solver has a budget of {} steps, and must give the facts of `frontier`.",
                grouped(SOLVER_BUDGET)
            ))
            .table(&times(report, &names, &contests));
    }
    true
}

/// A row for each program and a column for each work.
fn times(report: &Report, programs: &[&str], works: &[(String, Work)]) -> Table {
    let row = |name: &&str| {
        let times = works.iter().map(|&(_, work)| report.timings.inner(name, work).cell(|time| *time));
        chain([Cell::text(name)], times).collect()
    };
    Table::new(chain(["program"], works.iter().map(|(name, _)| name.as_str())), programs.iter().map(row))
}

fn every_variant(report: &Report, group: Group) -> Table {
    let line = |row: &Row, tally: &Tally| {
        let usage = report.timings.usage(&row.name, tally.variant);
        vec![
            Cell::text(&row.name),
            Cell::text(tally.variant),
            Cell::figure(tally.facts),
            Cell::Count(tally.further),
            Cell::figure(tally.exact),
            Cell::Count(tally.evaluations),
            Cell::Count(tally.entries),
            report.timings.inner(&row.name, Work::Variant(tally.variant)).cell(|time| *time),
            usage.cell(|usage| usage.time),
            usage.cell_or_dash(|usage| usage.peak()),
        ]
    };
    let rows = report.facts.programs.iter().filter(|row| row.group == group);
    let lines =
        rows.flat_map(|row| row.variants.iter().take(report.selection.compared.len()).map(|tally| line(row, tally)));
    let headings = [
        "program",
        "variant",
        "facts",
        "further",
        "exact",
        "evaluations",
        "entries",
        "solver",
        "whole process",
        "peak memory",
    ];
    Table::new(headings, lines)
}
