//! What the report says about itself: how and where it was measured.

use super::Draft;
use crate::measure::turns::Plan;
use crate::measure::watch::MEMORY_LIMIT;
use crate::measure::{Effort, sampler};
use crate::output::page::Page;
use crate::output::table::{Cell, Table};
use crate::output::units::{known, rounded};
use crate::report::Report;
use crate::report::trials::TEN_LINE_RUNS;
use crate::tools::Tool;
use crate::tools::ghc::COMPILE_LIMIT;
use crate::tools::ghc::executable::{RUN_LIMIT, RUNTIME};

pub fn caution(report: &Report, page: &mut Page) {
    let cautions = [
        (report.effort == Effort::Quick, "**A quick run:** few samples, small sizes and short time limits."),
        (!report.is_optimised, "**A debug build:** its times say little about a release."),
        (
            report.tools.strictly.is_none(),
            "**No `strictly` binary was found:** whole-process figures are marked absent.",
        ),
        (report.tools.ghc.is_none(), "**GHC was absent:** nothing is compared with it or built."),
    ];
    for (_, caution) in cautions.iter().filter(|(applies, _)| *applies) {
        page.prose(caution);
    }
}

pub fn write(report: &Report, draft: &mut Draft) -> bool {
    let Report { machine, tools, effort, .. } = report;
    let version = |tool: &Option<Tool>| tool.as_ref().map_or("absent".into(), |tool| tool.version.clone());
    let rows = [
        ("processor", known(machine.processor.as_ref())),
        ("cores", known(machine.cores)),
        ("memory", known(machine.memory_bytes)),
        ("system", machine.system.clone()),
        ("load average at the start", known(machine.load_average.map(rounded))),
        ("strictly-bench", report.release.into()),
        ("strictly", version(&tools.strictly)),
        ("the earlier build", version(&tools.earlier)),
        ("HorSat2", version(&tools.horsat2)),
        ("GHC", version(&tools.ghc)),
    ];
    let ((one, one_time), (all, all_time)) = (sampler::plan(*effort, false), sampler::plan(*effort, true));
    let turns = match sampler::rounds(*effort) {
        1 => String::new(),
        rounds => format!(
            " So the totals of groups are timed in turn, {rounds} times each, and \
             shown as the median and range of those means."
        ),
    };
    let (careful, brief, many) = (Plan::careful(*effort), Plan::brief(*effort), Plan::many(*effort));
    draft.page
        .table(&Table::new(["part", "in this run"], rows.map(|(part, value)| vec![Cell::text(part), Cell::text(value)])))
        .prose(&format!(
            "- **Solver times** of written and generated programs are criterion's means with 95% bootstrap intervals: {one} samples in at least {one_time:?} \
             for a program, and {all} in at least {all_time:?} for a group. Every analysis starts from empty \
             tables, and its facts are checked outside the clock. Such an interval shows the spread within one timing, \
             not the machine's drift.{turns}\n\
             - **Each program's whole process, and the solver on a real program,** get up to {} runs under each variant, \
             in turn, and no more once they have taken {}. A total is the sum of the medians. A real program's time counts \
             even where the budget ran out.\n\
             - **Targets and growth curves** are whole processes: medians of up to {} runs, with their range. For seven runs that is a 98% \
             interval for the median, and for three a 75% one. Runs are repeated only until they have taken {} \
             ({} in growth curves); report.json has each count. The two sides of a ratio take turns, run by run. The \
             ten-line file gets up to {TEN_LINE_RUNS} runs.\n\
             - **Peak memory** is the largest resident size of a whole process.\n\
             - **Limits** are {:?} for a process ({:?} in growth curves), {MEMORY_LIMIT} of address space and the default \
             budget. A run that hits one is shown with the limit, and larger sizes of its curve as not run.\n\
             - **HorSat2** runs with `-noce` on the output of `strictly export`, which is not timed. strictly's time \
             includes parsing and type checking the Haskell source.\n\
             - **GHC's pass** is its own figure for its first demand analysis of each module under `-O`, in one compilation \
             that prints no signature, just before strictly's runs on the same program.\n\
             - **Allocation and residency** come from one run with `+RTS -t {}`, so that every collection measures the live \
             data. A compilation may take {COMPILE_LIMIT:?} and a run {RUN_LIMIT:?}. These figures and GHC's signatures may \
             come from a cache; no time does.",
            many.runs, many.enough, careful.runs, careful.enough, brief.enough, careful.limit, brief.limit, RUNTIME.join(" "),
        ));
    true
}
