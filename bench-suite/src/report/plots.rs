//! The report's figures.

use super::Report;
use super::growth::{Curve, Growth, Step};
use crate::corpus::Group;
use crate::measure::{Estimate, Gap, Subject, Work};
use crate::output::chart::{Figure, Mark, Panel, Point, Scale};
use crate::output::units::{Bytes, Ratio, grouped, shown_percent};
use crate::precision::Total;
use crate::tools::ghc::executable::Level;
use crate::variants::{self, EXACT};
use crate::worth::Row;
use itertools::Itertools;
use strictly::Variant;

const FACTS: &str = "share of the higher-order facts";
const SOLVER: &str = "solver time for all programs (log scale)";

fn time_along_x(time: &Estimate, y: f64) -> Point {
    Point { at: (time.seconds.0, y), bar: Some([(time.low.0, y), (time.high.0, y)]), ..Point::default() }
}

fn time_along_y(x: f64, time: &Estimate) -> Point {
    Point { at: (x, time.seconds.0), bar: Some([(x, time.low.0), (x, time.high.0)]), ..Point::default() }
}

fn solver_time<'r>(report: &'r Report, total: &Total, variant: Variant) -> Option<&'r Estimate> {
    Some(&report.timings.sampled(&Subject::Group(total.group), Work::Variant(variant))?.time)
}

fn percent(total: &Total, variant: Variant) -> Option<f64> {
    // With no facts to prove, none is lost.
    Some(total.under(variant)?.facts.percent().unwrap_or(100.0))
}

/// A figure's note, which owns up to any case that hit a limit.
fn note(total: &Total, is_complete: bool) -> String {
    let rest =
        if is_complete { "Bars are intervals for the time." } else { "Runs that hit a limit are in the table only." };
    let analysed = total.under(EXACT).map_or(0, |tally| tally.exact.of);
    format!("Programs: {}. Functions and methods: {}. {rest}", total.programs, grouped(analysed))
}

pub fn precision_against_time(report: &Report, total: &Total) -> Figure {
    let point = |&variant: &Variant| {
        let percent = percent(total, variant)?;
        let further = match total.under(variant)?.further {
            0 => String::new(),
            count => format!(" + {} further", grouped(count)),
        };
        // The time tells tied points apart.
        let time = solver_time(report, total, variant)?;
        let label = Some(format!("{variant}: {}{further}, {}", shown_percent(Some(percent)), time.seconds));
        Some(Point { label, ..time_along_x(time, percent) })
    };
    let points = report.selection.compared.iter().filter_map(point).collect_vec();
    Figure {
        title: format!("{}: precision against time", total.group.title()),
        note: note(total, points.len() == report.selection.compared.len()),
        size: (860, 380),
        legend: Vec::new(),
        panels: vec![Panel {
            x: (SOLVER, Scale::LogTime),
            y: (FACTS, Scale::Percent),
            series: vec![points],
            has_lines: false,
        }],
    }
}

pub fn against_bound(report: &Report, total: &Total) -> Figure {
    let (sweeps, time) = (variants::bounded(), |variant| solver_time(report, total, variant));
    let panel = |y, point: &dyn Fn(f64, Variant) -> Option<Point>| {
        let line = |sweep: &[Variant]| (1..).zip(sweep).filter_map(|(k, &variant)| point(k.into(), variant)).collect();
        Panel {
            x: ("K", Scale::Whole),
            y,
            series: sweeps.iter().map(|(_, sweep)| line(sweep)).collect(),
            has_lines: true,
        }
    };
    Figure {
        title: format!("{}: precision and time against K", total.group.title()),
        note: note(total, sweeps.iter().flat_map(|(_, sweep)| sweep).all(|&variant| time(variant).is_some())),
        size: (900, 440),
        legend: sweeps.iter().map(|(name, _)| name.to_string()).collect(),
        panels: vec![
            panel((FACTS, Scale::Percent), &|k, variant| {
                Some(Point { at: (k, percent(total, variant)?), ..Point::default() })
            }),
            panel(("solver time", Scale::Time), &|k, variant| Some(time_along_y(k, time(variant)?))),
        ],
    }
}

/// The programs that take the exact analysis longest, the slowest on top.
pub fn programs(report: &Report, total: &Total) -> Figure {
    const MOST: usize = 20;
    const LONGEST_NAME: usize = 36;
    let time = |name: &str, work| report.timings.inner(name, work).get().ok().copied();
    let exact = |name| time(name, Work::Variant(EXACT)).map_or(f64::INFINITY, |time| time.seconds.0);
    let names = report.facts.names(total.group).into_iter().sorted_by(|a, b| exact(a).total_cmp(&exact(b)));
    let (names, plotted) = (names.tail(MOST).collect_vec(), &report.selection.plotted);
    let works = plotted.iter().copied().map(Work::Variant).chain([Work::FrontEnd]);
    let dots = |work| {
        (0..).zip(&names).filter_map(|(row, name)| Some(time_along_x(&time(name, work)?, f64::from(row)))).collect()
    };
    let series: Vec<Vec<Point>> = works.map(dots).collect();
    Figure {
        title: format!("{}: the slowest", total.group.title()),
        note: note(total, series.iter().all(|dots| dots.len() == names.len())),
        size: (800, 170 + 30 * names.len() as u32),
        legend: plotted.iter().map(Variant::to_string).chain(["front end".into()]).collect(),
        panels: vec![Panel {
            x: ("time (log scale)", Scale::LogTime),
            y: ("", Scale::Names(names.iter().map(|name| name.chars().take(LONGEST_NAME).collect()).collect())),
            series,
            has_lines: false,
        }],
    }
}

pub fn worth(report: &Report, group: Group) -> Figure {
    /// In percent. No gain is larger, and one loss past it would flatten both curves.
    const GREATEST_LOSS: f64 = 100.0;
    let panel = |measure, ratio: fn(&Row) -> Option<Ratio>| {
        let series = |level| {
            let rows = report.worth.programs.iter().filter(|row| row.group == group && row.level == level);
            let changes = rows.filter_map(ratio).map(Ratio::percent_change).sorted_by(f64::total_cmp);
            let point = |(rank, change): (i32, f64)| Point {
                at: (f64::from(rank), change.min(GREATEST_LOSS)),
                mark: if change > GREATEST_LOSS { Mark::Cross } else { Mark::Solid },
                ..Point::default()
            };
            (1..).zip(changes).map(point).collect()
        };
        let x = ("programs, from greatest gain to greatest loss", Scale::Count);
        Panel { x, y: (measure, Scale::Change), series: Level::ALL.map(series).into(), has_lines: true }
    };
    Figure {
        title: format!("{}: the change with bangs", group.title()),
        note: format!("Below zero is a gain. Each curve is sorted by itself. Cross: a loss of over {GREATEST_LOSS}%."),
        size: (860, 360),
        legend: Level::ALL.map(|level| format!("ghc {}", level.flags())).into(),
        panels: vec![panel("bytes allocated", Row::allocation), panel("peak residency", Row::peak_residency)],
    }
}

fn mark(step: &Step) -> Mark {
    match step.run.get() {
        Ok(_) if step.is_lost() => Mark::Hollow,
        Ok(solved) if solved.exact => Mark::Solid,
        _ => Mark::Cross,
    }
}

pub fn growth(growth: &Growth) -> Figure {
    let size = |step: &Step| step.member.size() as f64;
    let panel = |y, point: &dyn Fn(&Step) -> Option<Point>| Panel {
        x: ("size", Scale::LogCount),
        y,
        series: growth.curves.iter().map(|curve| curve.points.iter().filter_map(point).collect()).collect(),
        has_lines: true,
    };
    let plain = |step: &Step, y: f64| Some(Point { at: (size(step), y), mark: mark(step), ..Point::default() });
    let time = |step: &Step| match step.run.get() {
        Ok(solved) => Some(Point { mark: mark(step), ..time_along_y(size(step), &solved.usage.time) }),
        Err(Gap::TimeLimit(limit)) => Some(Point { at: (size(step), limit.0), mark: mark(step), ..Point::default() }),
        Err(_) => None,
    };
    let memory = |step: &Step| plain(step, step.run.get().ok()?.usage.peak_bytes?.0 as f64 / Bytes::mib(1).0 as f64);
    let name = |curve: &Curve| match curve.points.iter().find_map(|step| step.run.get().err()) {
        Some(Gap::Absent) => format!("{} (absent)", curve.solver),
        Some(Gap::Failed(_)) => format!("{} (then failed)", curve.solver),
        _ if curve.points.iter().any(Step::is_lost) => format!("{} (loses the answer)", curve.solver),
        _ => curve.solver.clone(),
    };
    Figure {
        title: format!("Growth of {}", growth.family),
        note: "Whole processes, on log axes. Hollow: the answer is lost. Cross: the time limit or the budget. Marks of one size stand side by side.".into(),
        size: (1000, 360),
        legend: growth.curves.iter().map(name).collect(),
        panels: vec![
            panel(("time", Scale::LogTime), &time),
            panel(("evaluations", Scale::LogCount), &|step| plain(step, step.evaluations? as f64)),
            panel(("peak memory", Scale::LogMebibytes), &memory),
        ],
    }
}
