//! The pages of targets and of growth.

use super::Draft;
use crate::family::QUESTION;
use crate::measure::{Attempt, Gap};
use crate::output::table::{Cell, Table};
use crate::output::units::{grouped, rounded};
use crate::report::growth::{Growth, Step};
use crate::report::targets::families::{self as judged, QUERY_TIME};
use crate::report::targets::{Target, Verdict};
use crate::report::trials::{Query, Race};
use crate::report::{Families, Report, plots};
use crate::tools::Solved;
use itertools::{Itertools, chain};

/// The answer, the time and the peak memory.
fn cells(run: &Attempt<Solved>) -> [Cell; 3] {
    let answer = |solved: &Solved| format!("{}{}", solved.answer, if solved.exact { "" } else { " (limit: budget)" });
    [run.cell_or_dash(answer), run.cell(|solved| solved.usage.time), run.cell_or_dash(|solved| solved.usage.peak())]
}

pub fn verdicts(targets: &[&Target]) -> String {
    let counted = |verdict| format!("{} {verdict}", targets.iter().filter(|target| target.verdict == verdict).count());
    [Verdict::Met, Verdict::Missed, Verdict::NotMeasured].map(counted).join(", ")
}

/// The least and the greatest lead over HorSat2, as a finding.
pub fn speedups(races: &[Race]) -> Option<String> {
    let time =
        |run: &Attempt<Solved>| run.get().ok().filter(|solved| solved.exact).map(|solved| solved.usage.time.seconds.0);
    let ratios = races.iter().filter_map(|race| Some((time(&race.horsat2)? / time(&race.strictly)?, race.member)));
    let (least, greatest) = ratios.minmax_by(|a, b| a.0.total_cmp(&b.0)).into_option()?;
    let [least, greatest] =
        [least, greatest].map(|(ratio, member)| format!("{} times as long on {member}", rounded(ratio)));
    Some(format!("**HorSat2**, on generated hard cases, takes from {least} to {greatest}."))
}

pub fn targets(report: &Report, draft: &mut Draft) -> bool {
    let targets = report.targets();
    let target = |target: &Target| {
        let Target { subject, compares, figures, goal, verdict, .. } = target;
        let ratio = [Cell::figure(figures), Cell::maybe(target.shown_ratio())];
        chain!([subject, compares].map(Cell::text), ratio, [Cell::text(goal), Cell::text(verdict)]).collect()
    };
    let query = |query: &Query| {
        let first = [Cell::text(query.member), Cell::figure(query.member.family().answer())];
        chain!(first, cells(&query.run), [Cell::text(judged::query(query))]).collect()
    };
    let race = |race: &Race| chain!([Cell::text(race.member)], cells(&race.strictly), cells(&race.horsat2)).collect();
    draft.page.prose(&format!("Each is a ratio of figures from this run: {}.", verdicts(&targets)));
    let headings = ["subject", "ratio of", "figures", "ratio", "target", "result"];
    draft.total("Targets", Table::new(headings, targets.iter().copied().map(target)));
    let Some(Families { trials, growth, .. }) = &report.families else { return !targets.is_empty() };
    draft
        .page
        .section("A hard member of each family")
        .prose(&format!("`strictly query FILE '{QUESTION}'` is to give the exact answer within {} s.", QUERY_TIME.0))
        .table(&Table::new(
            ["program", "expected", "answer", "time", "peak memory", "result"],
            trials.queries.iter().map(query),
        ))
        .section("Against HorSat2")
        .prose(&agreement(&trials.races, growth));
    let headings = ["program", "strictly", "time", "peak memory", "HorSat2", "time", "peak memory"];
    draft.total("Against HorSat2", Table::new(headings, trials.races.iter().map(race)));
    true
}

/// strictly's exact answers are known to be their family's, or there would be no report.
fn agreement(races: &[Race], growth: &[Growth]) -> String {
    let curves = growth.iter().filter_map(|growth| growth.curves.last());
    let steps = curves.flat_map(|curve| &curve.points).map(|step| (step.member, &step.run));
    let runs = chain(races.iter().map(|race| (race.member, &race.horsat2)), steps).collect_vec();
    if runs.iter().all(|(_, run)| run.get().is_err_and(|gap| *gap == Gap::Absent)) {
        return "HorSat2 was absent from this run.".into();
    }
    let answers = runs.iter().filter_map(|(member, run)| Some((member, run.get().ok()?.answer))).collect_vec();
    let others = answers.iter().filter(|(member, answer)| *answer != member.family().answer());
    match others.map(|(member, _)| member).join(", ") {
        others if others.is_empty() => {
            let count = answers.len();
            format!("The answers agree in all {count} runs that HorSat2 finished, here and in the growth curves.")
        }
        others => format!("**HorSat2 gives another answer for {others}.**"),
    }
}

pub fn growth(report: &Report, draft: &mut Draft) -> bool {
    let Some(families) = &report.families else { return false };
    draft.page.prose(&format!(
        "The question is `{QUESTION}`. An answer of 0 means certainly undefined. A cheaper variant that answers 1 where the \
         exact answer is 0 has lost it, and its speed there is no success."
    ));
    for growth in &families.growth {
        let name = growth.family.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).join("-");
        draft.show(&format!("growth-{name}"), plots::growth(growth));
        let row = |solver: &str, step: &Step| {
            let counts = [step.evaluations, step.entries].map(|count| Cell::maybe(count.map(grouped)));
            chain!([Cell::text(solver), Cell::Count(step.member.size() as u64)], cells(&step.run), counts).collect()
        };
        let rows = growth.curves.iter().flat_map(|curve| curve.points.iter().map(|step| row(&curve.solver, step)));
        let headings = ["solver", "size", "answer", "time", "peak memory", "evaluations", "entries"];
        draft.page.folded(&format!("The figures for {}", growth.family), &Table::new(headings, rows));
    }
    true
}
