//! The page of totals for each variant.

use super::{Draft, plot_name};
use crate::corpus::Group;
use crate::measure::{Subject, Work};
use crate::output::table::{Cell, Table};
use crate::output::units::shown_percent;
use crate::precision::Total;
use crate::report::{Report, plots, timings};
use crate::variants;
use itertools::chain;
use strictly::Variant;

const HEADINGS: [&str; 8] = ["variant", "facts", "share", "further", "exact", "evaluations", "entries", "solver"];

pub fn write(report: &Report, draft: &mut Draft) -> bool {
    draft.page.prose(
        "Times are totals over a group, and peak memory is that of its largest process. One hard program can make up most \
         of a total: see [each program](programs.md). `exact` counts instance methods too.",
    );
    for total in report.groups() {
        group(report, total, draft);
    }
    draft.page.section("Facts by tag");
    draft.total("Facts by tag", report.facts.by_tag(&report.selection.compared));
    for total in report.groups().iter().filter(|total| report.selection.is_whole && total.group != Group::Real) {
        draft.page.section(&format!("{} against K", total.group.title())).prose(
            "Time need not grow with K. Under `higher-order:K` and `widened:K`, a call with more than K arguments below ⊤ \
             is a meet over every choice of K of them, while a call with fewer is one table entry.",
        );
        draft.show(&format!("bound-{}", total.group), plots::against_bound(report, total));
        let swept = variants::bounded().into_iter().flat_map(|(_, sweep)| sweep);
        draft
            .page
            .folded("The figures", &Table::new(HEADINGS, swept.filter_map(|variant| row(report, total, variant))));
    }
    true
}

fn group(report: &Report, total: &Total, draft: &mut Draft) {
    let (timings, names) = (&report.timings, report.facts.names(total.group));
    draft.page.section(total.group.title());
    draft.show(&plot_name(report, "precision-time", total.group), plots::precision_against_time(report, total));
    let row = |&variant: &Variant| {
        let whole = timings::total(&names, |name| timings.whole(name, variant)).cell(|time| time.seconds);
        let peak = timings.largest(&names, variant).cell(|usage| usage.peak());
        Some(chain(row(report, total, variant)?, [whole, peak]).collect())
    };
    let headings = chain(HEADINGS, ["whole processes", "peak memory"]);
    draft.total(total.group.title(), Table::new(headings, report.selection.compared.iter().filter_map(row)));
    if let Some(sampled) = timings.sampled(&Subject::Group(total.group), Work::FrontEnd) {
        draft.page.prose(&format!("The front end takes {}.", sampled.time));
    }
}

fn row(report: &Report, total: &Total, variant: Variant) -> Option<Vec<Cell>> {
    let tally = total.under(variant)?;
    Some(vec![
        Cell::text(variant),
        Cell::figure(tally.facts),
        Cell::figure(shown_percent(tally.facts.percent())),
        Cell::Count(tally.further),
        Cell::figure(tally.exact),
        Cell::Count(tally.evaluations),
        Cell::Count(tally.entries),
        report.timings.find(&Subject::Group(total.group), Work::Variant(variant))?.cell(|sampled| sampled.time),
    ])
}
