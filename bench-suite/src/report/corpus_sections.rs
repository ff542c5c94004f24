//! The report's sections about the corpus.

use super::against_ghc::{Argument, Comparison, Module};
use super::timings::Timing;
use super::{Draft, Report, plots};
use crate::measure::{CONTESTS, SOLVER_BUDGET, Subject, Work};
use crate::output::page::Page;
use crate::output::table::{Cell, Table};
use crate::output::units::{grouped, shown_percent};
use crate::variants::{self, COMPARED, EXACT, PLOTTED};
use itertools::{Itertools, chain};
use strictly::Variant;

impl Report {
    fn time_cell(&self, subject: &Subject, work: Work) -> Cell {
        self.timings.find(subject, work).map_or(Cell::figure("–"), |attempt| attempt.cell(|sampled| sampled.time))
    }

    /// A row for each program and a column for each work.
    fn times(&self, works: &[(String, Work)]) -> Table {
        let row = |name: &String| {
            let subject = Subject::Program(name.clone());
            chain([Cell::text(name)], works.iter().map(|&(_, work)| self.time_cell(&subject, work))).collect()
        };
        Table::new(chain(["program"], works.iter().map(|(name, _)| name.as_str())), self.programs.iter().map(row))
    }

    fn variant_row(&self, variant: Variant) -> Option<Vec<Cell>> {
        let tally = self.tally(variant)?;
        Some(vec![
            Cell::text(variant),
            Cell::figure(tally.facts),
            Cell::figure(shown_percent(tally.facts.percent())),
            self.time_cell(&Subject::Corpus, Work::Variant(variant)),
            Cell::Count(tally.evaluations),
            Cell::Count(tally.entries),
        ])
    }
}

pub fn precision_and_time(report: &Report, draft: &mut Draft) {
    const HEADINGS: [&str; 6] = ["variant", "facts", "share", "time", "evaluations", "entries"];
    draft.page.section("Precision against time");
    draft.show("precision-time", &plots::precision_against_time(report));
    let row = |variant| {
        Some(
            chain(report.variant_row(variant)?, [report.timings.largest(variant)?.cell(|usage| usage.peak())])
                .collect(),
        )
    };
    draft.page.table(&Table::new(chain(HEADINGS, ["peak memory"]), COMPARED.into_iter().filter_map(row)));
    let front_end = report.timings.find(&Subject::Corpus, Work::FrontEnd).map(|attempt| attempt.get());
    draft.page.prose(&format!(
        "Times are for the strictness analysis of every function of every program, without the front end ({}). Peak \
         memory is that of the largest `strictly analyze` process. One hard program can make up most of a total: \
         see [each program](#each-program).",
        front_end
            .and_then(Result::ok)
            .map_or("not timed".into(), |sampled| format!("another {}", sampled.time.seconds))
    ));
    draft.page.section("Precision and time against K");
    draft.show("bound", &plots::against_bound(report));
    draft.page.prose(
        "Time need not grow with K. Under `higher-order:K` and `widened:K`, a call with more than K arguments below ⊤ \
         is a meet over every choice of K of them, while a call with fewer is one table entry.",
    );
    let swept = variants::bounded().into_iter().flat_map(|(_, sweep)| sweep);
    draft.page.folded("The figures", &Table::new(HEADINGS, swept.filter_map(|variant| report.variant_row(variant))));
}

pub fn programs(report: &Report, draft: &mut Draft) {
    draft.page.section("Each program");
    draft.show("programs", &plots::programs(report));
    let plotted = PLOTTED.map(|variant| (variant.to_string(), Work::Variant(variant)));
    let row = |timing: &Timing| {
        let (Subject::Program(name), Timing { in_process, whole_process, .. }) = (&timing.subject, timing) else {
            return None;
        };
        let is_analysis = timing.work != Work::FrontEnd;
        let counts = in_process.get().ok().filter(|_| is_analysis);
        Some(vec![
            Cell::text(name),
            Cell::text(timing.work),
            in_process.cell(|sampled| sampled.time),
            Cell::maybe(counts.map(|sampled| grouped(sampled.evaluations))),
            Cell::maybe(counts.map(|sampled| grouped(sampled.entries))),
            whole_process.as_ref().map_or(Cell::figure("–"), |attempt| attempt.cell(|usage| usage.peak())),
        ])
    };
    let headings = ["program", "case", "time", "evaluations", "entries", "peak memory"];
    draft
        .page
        .table(&report.times(&chain([("front end".into(), Work::FrontEnd)], plotted).collect_vec()))
        .folded("Every case, with work and memory", &Table::new(headings, report.timings.0.iter().filter_map(row)))
        .section("The solvers against each other")
        .prose(&format!(
            "The first two columns are `higher-order`. The `-flat` ones are `first-order` with `--data flat`, the only \
             problem that `bdd` solves. Each solver has a budget of {} steps, and must give the facts of `frontier`.",
            grouped(SOLVER_BUDGET)
        ))
        .table(&report.times(&CONTESTS.map(|contest| (contest.name.into(), Work::Solver(contest)))));
}

pub fn ghc(report: &Report, page: &mut Page) {
    page.section("Against GHC");
    if report.tools.ghc.is_none() {
        page.prose("GHC was absent from this run.");
        return;
    }
    let counts = |found: &Comparison| {
        [found.both, found.only_strictly.len() as u64, found.only_ghc.len() as u64, found.without_signature]
    };
    let compared = || report.ghc.iter().filter_map(|module| Some((&module.program, module.comparison.get().ok()?)));
    let row = |Module { program, comparison }: &Module| {
        let own = report.time_cell(&Subject::Program(program.clone()), Work::Variant(EXACT));
        let counts = (0..4).map(|column| comparison.cell_or_dash(|found| counts(found)[column]));
        chain!([Cell::text(program)], counts, [own, comparison.cell(|found| found.ghc_seconds)]).collect()
    };
    let sums = (0..4).map(|column| Cell::Count(compared().map(|(_, found)| counts(found)[column]).sum()));
    let total = chain!([Cell::text("all of these")], sums, ["", ""].map(Cell::text)).collect();
    let listed = |arguments: &[Argument]| {
        Cell::text(arguments.iter().map(|argument| format!("{} {}", argument.function, argument.position)).join(", "))
    };
    let differences = compared()
        .filter(|(_, found)| found.only_strictly.len() + found.only_ghc.len() > 0)
        .map(|(program, found)| vec![Cell::text(program), listed(&found.only_strictly), listed(&found.only_ghc)]);
    page.prose(
        "Strict arguments of the top-level functions in the corpus's Haskell files. GHC analyses optimised code: it has \
         inlined calls and folded constants such as `0 == 1`, which strictly never looks at. It also knows nothing of \
         an overloaded `+` or `==`, which strictly takes to be strict, and says nothing of arguments \
         past the arity that it gives a function. So not every difference is one of precision.",
    )
    .table(&Table::new(
        ["program", "both", "only strictly", "only GHC", "functions GHC dropped", "strictly's time", "GHC's time"],
        report.ghc.iter().map(row).chain([total]),
    ))
    .prose("The differences, by function and argument position:")
    .table(&Table::new(["program", "only strictly", "only GHC"], differences));
}
