//! The options that change the facts under every variant.

use clap::{Args, ValueEnum};
use serde::{Deserialize, Serialize};
use std::fmt;
use strictly::{Data, Options};

/// What is left out is the analyser's default.
#[derive(Args, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Settings {
    /// The lattices of data types [default: deep]
    #[arg(long)]
    #[serde(skip_serializing_if = "Option::is_none")]
    data: Option<DataName>,
    /// The steps allowed for a program before the analysis steps down to a cheaper variant [default: that of strictly]
    #[arg(long, value_name = "N")]
    #[serde(skip_serializing_if = "Option::is_none")]
    budget: Option<u64>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum DataName {
    Deep,
    Flat,
}

impl Settings {
    /// These, with `others` where these say nothing.
    pub fn or(self, others: Settings) -> Settings {
        Settings {
            data: self.data.or(others.data).filter(|&data| data != DataName::Deep),
            budget: self.budget.or(others.budget),
        }
    }

    pub fn options(self) -> Options {
        let options = Options::default().data(if self.data == Some(DataName::Flat) { Data::Flat } else { Data::Deep });
        self.budget.map_or(options, |steps| options.budget(steps))
    }

    pub fn is_default(&self) -> bool {
        self.options() == Options::default()
    }
}

/// As the flags that give them.
impl fmt::Display for Settings {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "--data {}", if self.data == Some(DataName::Flat) { "flat" } else { "deep" })?;
        self.budget.map_or(Ok(()), |steps| write!(out, " --budget {steps}"))
    }
}
