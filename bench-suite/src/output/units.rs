//! Numbers as a reader wants them.

use derive_more::Add;
use serde::{Deserialize, Serialize};
use std::fmt;
pub use strictly_base::grouped;

/// Three significant digits, which is more than a timing can promise.
pub fn rounded(value: f64) -> String {
    match value.abs() {
        99.95.. => grouped(value.round() as u64),
        9.995.. => format!("{value:.1}"),
        _ => format!("{value:.2}"),
    }
}

pub fn known(value: Option<impl fmt::Display>) -> String {
    value.map_or("unknown".into(), |value| value.to_string())
}

/// `part` as a percentage of `whole`, unless there is no whole.
pub fn percent(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| 100.0 * part / whole)
}

pub fn shown_percent(percent: Option<f64>) -> String {
    percent.map_or("–".into(), |percent| format!("{percent:.1}%"))
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize, Add)]
pub struct Seconds(pub f64);

impl Seconds {
    /// The number and its unit.
    pub fn scaled(self) -> (f64, &'static str) {
        match self.0 {
            0.9995.. => (self.0, "s"),
            0.000_999_5.. => (self.0 * 1e3, "ms"),
            _ => (self.0 * 1e6, "µs"),
        }
    }
}

impl fmt::Display for Seconds {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (number, unit) = self.scaled();
        write!(out, "{} {unit}", rounded(number))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Bytes(pub u64);

impl Bytes {
    pub const fn mib(count: u64) -> Bytes {
        Bytes(count << 20)
    }
}

impl fmt::Display for Bytes {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.0 % Bytes::mib(1).0 {
            0 => write!(out, "{} MiB", grouped(self.0 >> 20)),
            _ => write!(out, "{} MiB", rounded(self.0 as f64 / Bytes::mib(1).0 as f64)),
        }
    }
}

/// One figure over another, shown as a change.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Ratio(pub f64);

impl Ratio {
    pub fn percent_change(self) -> f64 {
        100.0 * (self.0 - 1.0)
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.percent_change() {
            change if change.abs() < 0.05 => write!(out, "0.0%"),
            change => write!(out, "{change:+.1}%"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_up_moves_to_the_next_unit() {
        let shown = [0.000_012_34, 0.000_999_9, 0.012_34, 0.999_9, 1234.4].map(|time| Seconds(time).to_string());
        assert_eq!(shown, ["12.3 µs", "1.00 ms", "12.3 ms", "1.00 s", "1,234 s"]);
    }
}
