//! The report's pages: one of findings, and one of detail for each subject.

mod families;
mod findings;
mod ghc;
mod method;
mod programs;
mod variants;
mod worth;

use super::{PAGE, Report};
use crate::corpus::Group;
use crate::measure::Effort;
use crate::output::chart::Figure;
use crate::output::page::Page;
use crate::output::table::{self, Table};
use itertools::Itertools;

/// A page of detail, under `report/`.
struct Detail {
    name: &'static str,
    title: &'static str,
    holds: &'static str,
    /// Gives false if this run has nothing for the page.
    write: fn(&Report, &mut Draft) -> bool,
}

const DETAILS: [Detail; 7] = [
    Detail {
        name: "variants",
        title: "Variants",
        holds: "what each proves and costs, by group, tag and K",
        write: variants::write,
    },
    Detail {
        name: "programs",
        title: "Each program",
        holds: "facts, time and memory under each variant, and the solvers",
        write: programs::write,
    },
    Detail {
        name: "ghc",
        title: "Against GHC",
        holds: "strict arguments and time, with every difference",
        write: ghc::write,
    },
    Detail {
        name: "worth",
        title: "What the facts are worth",
        holds: "allocation and residency with bangs, losses included",
        write: worth::write,
    },
    Detail {
        name: "targets",
        title: "Targets",
        holds: "each ratio, the hard cases and HorSat2",
        write: families::targets,
    },
    Detail {
        name: "growth",
        title: "Growth",
        holds: "time, work and memory against size for each family",
        write: families::growth,
    },
    Detail {
        name: "method",
        title: "Method and hardware",
        holds: "the machine, versions, samples and limits",
        write: method::write,
    },
];

/// Each file by its path within the report, with the first page last.
pub fn all(report: &Report) -> Vec<(String, String)> {
    let (mut files, mut links, mut paper) = (Vec::new(), Vec::new(), Vec::new());
    for Detail { name, title, holds, write } in DETAILS {
        let mut draft = Draft::new(report, title, "../");
        draft.page.prose(&format!("Part of [the benchmark report](../{PAGE}), which defines the terms."));
        method::caution(report, &mut draft.page);
        if write(report, &mut draft) {
            links.push(format!("[{title}](report/{name}.md): {holds}."));
            files.extend(draft.plots.into_iter().chain([(format!("report/{name}.md"), draft.page.text())]));
            paper.extend(draft.totals);
        }
    }
    files.push(("report/tables.tex".into(), table::all_as_latex(&paper)));
    links.push(
        "[tables.tex](report/tables.tex) has the totals as LaTeX, and [report.json](report.json) every figure.".into(),
    );
    let mut draft = Draft::new(report, "Benchmark report", "");
    findings::write(report, &mut draft);
    draft.page.section("Details").list(links);
    files.extend(draft.plots.into_iter().chain([(PAGE.into(), draft.page.text())]));
    files.into_iter().unique_by(|(path, _)| path.clone()).collect()
}

/// The first page shows the first group's plot too, so that one has a name that no corpus changes.
fn plot_name(report: &Report, kind: &str, group: Group) -> String {
    if report.groups().first().is_some_and(|first| first.group == group) {
        kind.into()
    } else {
        format!("{kind}-{group}")
    }
}

/// A page so far, with the plots that it shows.
struct Draft {
    page: Page,
    plots: Vec<(String, String)>,
    /// The tables that a paper might want.
    totals: Vec<(String, Table)>,
    /// The way from the page to the report's folder.
    up: &'static str,
    effort: Effort,
}

impl Draft {
    fn new(report: &Report, title: &str, up: &'static str) -> Draft {
        Draft { page: Page::new(title), plots: Vec::new(), totals: Vec::new(), up, effort: report.effort }
    }

    fn show(&mut self, name: &str, mut figure: Figure) {
        let path = format!("plots/{name}.svg");
        self.page.image(&figure.title, &format!("{}{path}", self.up));
        // A plot is often seen without its page.
        figure.title += self.effort.pick(" (a draft, from --quick)", "");
        self.plots.push((path, figure.svg()));
    }

    fn total(&mut self, title: &str, table: Table) {
        self.page.table(&table);
        self.totals.push((title.into(), table));
    }
}
