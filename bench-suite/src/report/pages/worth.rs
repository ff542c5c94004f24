//! The page on what the bangs save.

use super::{Draft, plot_name};
use crate::report::{Report, plots};
use itertools::Itertools;

pub fn write(report: &Report, draft: &mut Draft) -> bool {
    if report.tools.ghc.is_none() || report.worth.programs.is_empty() {
        return false;
    }
    draft.page.prose(
        "Each program with a `main` is compiled as it is and after `strictly annotate`, and both are run on the same input. \
         Under `-O -fno-strictness` the bangs stand in for GHC's own analysis; under `-O` they add to it. A figure counts \
         only if the output is equal. A negative change is a gain, and programs that got no bang count as unchanged.\n\n\
         Peak residency is sampled at collections, so a small change in it may only be a shift in when they fall. Run time \
         is not measured.",
    );
    for group in report.worth.summaries.iter().map(|summary| summary.group).dedup() {
        draft.show(&plot_name(report, "worth", group), plots::worth(report, group));
    }
    draft.page.sections(&report.worth.tables());
    draft.totals.push(("Change with bangs".into(), report.worth.summary()));
    true
}
