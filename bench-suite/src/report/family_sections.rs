//! The report's sections about the families.

use super::growth::{Growth, Step};
use super::targets::{self, QUERY_TIME, Target, Verdict};
use super::trials::{Query, Race};
use super::{Draft, Families, plots};
use crate::family::QUESTION;
use crate::measure::{Attempt, Gap};
use crate::output::page::Page;
use crate::output::table::{Cell, Table};
use crate::output::units::grouped;
use crate::tools::Solved;
use itertools::{Itertools, chain};

/// The answer, the time and the peak memory.
fn cells(run: &Attempt<Solved>) -> [Cell; 3] {
    let answer = |solved: &Solved| format!("{}{}", solved.answer, if solved.exact { "" } else { " (limit: budget)" });
    [run.cell_or_dash(answer), run.cell(|solved| solved.usage.time), run.cell_or_dash(|solved| solved.usage.peak())]
}

pub fn targets(Families { targets, trials, growth }: &Families, page: &mut Page) {
    let target = |target: &Target| {
        let Target { subject, compares, figures, goal, verdict, .. } = target;
        let ratio = Cell::maybe(target.shown_ratio());
        vec![
            Cell::text(subject),
            Cell::text(compares),
            Cell::figure(figures),
            ratio,
            Cell::text(goal),
            Cell::text(verdict),
        ]
    };
    let query = |query: &Query| {
        let first = [Cell::text(query.member), Cell::figure(query.member.family().answer())];
        chain!(first, cells(&query.run), [Cell::text(targets::query(query))]).collect()
    };
    let race = |race: &Race| chain!([Cell::text(race.member)], cells(&race.strictly), cells(&race.horsat2)).collect();
    let count = |verdict| targets.iter().filter(|target| target.verdict == verdict).count();
    let [met, missed, unknown] = [Verdict::Met, Verdict::Missed, Verdict::NotMeasured].map(count);
    page.section("Targets")
        .prose(&format!(
            "Each is a ratio of figures from this run: {met} met, {missed} missed, {unknown} not measured."
        ))
        .table(&Table::new(["subject", "ratio of", "figures", "ratio", "target", "result"], targets.iter().map(target)))
        .section("A hard member of each family")
        .prose(&format!("`strictly query FILE '{QUESTION}'` is to give the exact answer within {} s.", QUERY_TIME.0))
        .table(&Table::new(
            ["program", "expected", "answer", "time", "peak memory", "result"],
            trials.queries.iter().map(query),
        ))
        .section("Against HorSat2")
        .prose(&agreement(&trials.races, growth))
        .table(&Table::new(
            ["program", "strictly", "time", "peak memory", "HorSat2", "time", "peak memory"],
            trials.races.iter().map(race),
        ));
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
            format!(
                "The answers agree in all {} runs that HorSat2 finished, here and in the growth curves.",
                answers.len()
            )
        }
        others => format!("**HorSat2 gives another answer for {others}.**"),
    }
}

pub fn growth(families: &[Growth], draft: &mut Draft) {
    draft.page.section("Growth").prose(&format!(
        "The question is `{QUESTION}`. The cheaper variants may answer 1 where the exact answer is 0; the tables say where."
    ));
    for growth in families {
        let name = growth.family.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).join("-");
        draft.show(&format!("growth-{name}"), &plots::growth(growth));
        let row = |solver: &str, step: &Step| {
            let counts = [step.evaluations, step.entries].map(|count| Cell::maybe(count.map(grouped)));
            chain!([Cell::text(solver), Cell::Count(step.member.size() as u64)], cells(&step.run), counts).collect()
        };
        let rows = growth.curves.iter().flat_map(|curve| curve.points.iter().map(|step| row(&curve.solver, step)));
        let headings = ["solver", "size", "answer", "time", "peak memory", "evaluations", "entries"];
        draft.page.folded(&format!("The figures for {}", growth.family), &Table::new(headings, rows));
    }
}
