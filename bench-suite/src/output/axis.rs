//! A chart's axis: linear, logarithmic or a list of names, with ticks at round values.

use super::units::{Seconds, grouped};
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use std::ops::Range;

/// What an axis measures, which decides its scale and its labels.
#[derive(Clone)]
pub enum Scale {
    /// Seconds, from zero.
    Time,
    LogTime,
    LogCount,
    LogMebibytes,
    Percent,
    /// Percentages on either side of zero.
    Change,
    /// A count, from zero.
    Count,
    /// Whole numbers, each with a tick.
    Whole,
    /// The name of each whole number from zero.
    Names(Vec<String>),
}

pub struct Axis {
    scale: Scale,
    range: Range<f64>,
    ticks: Vec<f64>,
}

impl Axis {
    /// An axis that covers `values`.
    pub fn new(scale: &Scale, values: impl Iterator<Item = f64>) -> Axis {
        let (low, high) =
            values.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((1.0, 1.0));
        let (range, ticks) = match scale {
            Scale::Time => linear(0.0, high),
            Scale::Count => linear(0.0, high.max(5.0)),
            Scale::Change => linear(low.min(-1.0), high.max(1.0)),
            Scale::Percent => linear((low - 1.0).clamp(0.0, 95.0), 100.0),
            Scale::Whole | Scale::Names(_) => {
                (low - 0.5..high + 0.5, (low as u32..=high as u32).map(f64::from).collect())
            }
            Scale::LogTime => logarithmic(low.max(1e-7), high.max(1e-7)),
            Scale::LogCount | Scale::LogMebibytes => logarithmic(low.max(1.0), high.max(1.0)),
        };
        Axis { scale: scale.clone(), range, ticks }
    }
}

/// 1, 2 and 5 times each power of ten.
fn round_numbers() -> impl DoubleEndedIterator<Item = f64> {
    (-8..13).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10_f64.powi(power)))
}

fn linear(low: f64, high: f64) -> (Range<f64>, Vec<f64>) {
    let step = round_numbers().find(|step| (high - low) / step <= 6.0).unwrap_or(high);
    let (first, last) = ((low / step).floor(), (high / step).ceil());
    let ticks = (first as i32..=last as i32).map(|count| f64::from(count) * step).collect();
    // The margin keeps a marker at the last tick inside the frame.
    (first * step..(last + 0.2) * step, ticks)
}

fn logarithmic(low: f64, high: f64) -> (Range<f64>, Vec<f64>) {
    let below = round_numbers().rfind(|&tick| tick <= low).unwrap_or(low);
    let above = round_numbers().find(|&tick| tick >= high).unwrap_or(high);
    // Over a wide range, only the powers of ten are left.
    let every = if above / below > 30.0 { 3 } else { 1 };
    let ticks = round_numbers().step_by(every).filter(|tick| (below..=above).contains(tick));
    (below / 1.15..above * 1.15, ticks.collect())
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, &value: &f64, (first, last): (i32, i32)) -> i32 {
        let is_logarithmic = matches!(self.scale, Scale::LogTime | Scale::LogCount | Scale::LogMebibytes);
        let Range { start, end } = self.range;
        let value = value.clamp(start, end);
        let share = if is_logarithmic { (value / start).log(end / start) } else { (value - start) / (end - start) };
        first + (share * f64::from(last - first)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() { Vec::new() } else { self.ticks.clone() }
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, &value: &f64) -> String {
        let short = |number: f64| (number * 100.0).round() / 100.0;
        match &self.scale {
            Scale::Time if value == 0.0 => "0".into(),
            Scale::Time | Scale::LogTime => {
                let (number, unit) = Seconds(value).scaled();
                format!("{} {unit}", short(number))
            }
            Scale::LogCount | Scale::Whole | Scale::Count => grouped(value.round() as u64),
            Scale::LogMebibytes => format!("{} MiB", grouped(value.round() as u64)),
            Scale::Percent => format!("{}%", short(value)),
            Scale::Change if value == 0.0 => "0".into(),
            Scale::Change => format!("{:+}%", short(value)),
            Scale::Names(names) => names.get(value as usize).cloned().unwrap_or_default(),
        }
    }
}
