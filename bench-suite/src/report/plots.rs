//! The report's figures.

use super::Report;
use super::growth::{Curve, Growth, Step};
use crate::measure::{Estimate, Gap, Subject, Work};
use crate::output::chart::{Figure, Panel, Point, Scale};
use crate::output::units::{Bytes, grouped, shown_percent};
use crate::variants::{self, COMPARED, EXACT, PLOTTED};
use itertools::Itertools;
use strictly::Variant;

const FACTS: &str = "share of the higher-order facts proved";

fn time_along_x(time: &Estimate, y: f64) -> Point {
    Point { at: (time.seconds.0, y), bar: Some([(time.low.0, y), (time.high.0, y)]), ..Point::default() }
}

fn time_along_y(x: f64, time: &Estimate) -> Point {
    Point { at: (x, time.seconds.0), bar: Some([(x, time.low.0), (x, time.high.0)]), ..Point::default() }
}

impl Report {
    fn corpus_time(&self, variant: Variant) -> Option<&Estimate> {
        Some(&self.timings.sampled(&Subject::Corpus, Work::Variant(variant))?.time)
    }

    fn percent(&self, variant: Variant) -> Option<f64> {
        // With no facts to prove, none is lost.
        Some(self.tally(variant)?.facts.percent().unwrap_or(100.0))
    }

    /// A figure's note, which owns up to any case that hit a limit.
    fn note(&self, is_complete: bool) -> String {
        let rest = if is_complete {
            "Bars are confidence intervals, of 95% or more."
        } else {
            "Runs that hit a limit are in the table only."
        };
        format!("Programs: {}. Functions: {}. {rest}", self.programs.len(), grouped(self.functions))
    }
}

pub fn precision_against_time(report: &Report) -> Figure {
    let point = |variant| {
        let percent = report.percent(variant)?;
        let label = Some(format!("{variant} ({})", shown_percent(Some(percent))));
        Some(Point { label, ..time_along_x(report.corpus_time(variant)?, percent) })
    };
    let points = COMPARED.into_iter().filter_map(point).collect_vec();
    Figure {
        title: "Precision against time".into(),
        note: report.note(points.len() == COMPARED.len()),
        size: (760, 460),
        legend: Vec::new(),
        panels: vec![Panel {
            x: ("time to analyse the whole corpus", Scale::Time),
            y: (FACTS, Scale::Percent),
            series: vec![points],
            has_lines: false,
        }],
    }
}

pub fn against_bound(report: &Report) -> Figure {
    let sweeps = variants::bounded();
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
        title: "Precision and time against K".into(),
        note: report
            .note(sweeps.iter().flat_map(|(_, sweep)| sweep).all(|&variant| report.corpus_time(variant).is_some())),
        size: (900, 440),
        legend: sweeps.iter().map(|(name, _)| name.to_string()).collect(),
        panels: vec![
            panel((FACTS, Scale::Percent), &|k, variant| {
                Some(Point { at: (k, report.percent(variant)?), ..Point::default() })
            }),
            panel(("time to analyse the whole corpus", Scale::Time), &|k, variant| {
                Some(time_along_y(k, report.corpus_time(variant)?))
            }),
        ],
    }
}

/// The programs that take the exact analysis longest, the slowest on top.
pub fn programs(report: &Report) -> Figure {
    const MOST: usize = 25;
    const LONGEST_NAME: usize = 36;
    let time = |name: &String, work| Some(&report.timings.sampled(&Subject::Program(name.clone()), work)?.time);
    let exact = |name| time(name, Work::Variant(EXACT)).map_or(f64::INFINITY, |time| time.seconds.0);
    let names = report.programs.iter().sorted_by(|a, b| exact(a).total_cmp(&exact(b))).tail(MOST).collect_vec();
    let works = PLOTTED.map(Work::Variant).into_iter().chain([Work::FrontEnd]);
    let dots = |work| {
        (0..).zip(&names).filter_map(|(row, name)| Some(time_along_x(time(name, work)?, f64::from(row)))).collect()
    };
    let series: Vec<Vec<Point>> = works.map(dots).collect();
    Figure {
        title: "Time for each of the slowest programs".into(),
        note: report.note(series.iter().all(|dots| dots.len() == names.len())),
        size: (800, 170 + 20 * names.len() as u32),
        legend: PLOTTED.iter().map(Variant::to_string).chain(["front end".into()]).collect(),
        panels: vec![Panel {
            x: ("time (log scale)", Scale::LogTime),
            y: ("", Scale::Names(names.iter().map(|name| name.chars().take(LONGEST_NAME).collect()).collect())),
            series,
            has_lines: false,
        }],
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
    let plain = |step: &Step, y: f64| {
        Some(Point { at: (size(step), y), is_limit: !step.run.get().ok()?.exact, ..Point::default() })
    };
    let time = |step: &Step| match step.run.get() {
        Ok(solved) => Some(Point { is_limit: !solved.exact, ..time_along_y(size(step), &solved.usage.time) }),
        Err(Gap::TimeLimit(limit)) => Some(Point { at: (size(step), limit.0), is_limit: true, ..Point::default() }),
        Err(_) => None,
    };
    let memory = |step: &Step| plain(step, step.run.get().ok()?.usage.peak_bytes?.0 as f64 / Bytes::mib(1).0 as f64);
    let name = |curve: &Curve| match curve.points.iter().find_map(|step| step.run.get().err()) {
        Some(Gap::Absent) => format!("{} (absent)", curve.solver),
        Some(Gap::Failed(_)) => format!("{} (then failed)", curve.solver),
        _ => curve.solver.clone(),
    };
    Figure {
        title: format!("Growth of {}", growth.family),
        note: "Whole processes, on log axes. A cross marks a run that hit the time limit or the budget.".into(),
        size: (1000, 360),
        legend: growth.curves.iter().map(name).collect(),
        panels: vec![
            panel(("time", Scale::LogTime), &time),
            panel(("evaluations", Scale::LogCount), &|step| plain(step, step.evaluations? as f64)),
            panel(("peak memory", Scale::LogMebibytes), &memory),
        ],
    }
}
