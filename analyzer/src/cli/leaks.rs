//! The `leaks` command.

use super::analyze::budget_warnings;
use super::arguments::{Format, Leaks};
use super::batch::{Unit, each_module};
use super::console::{Done, Stop, say};
use super::files::Files;
use crate::report::{leaks_json, leaks_text};
use strictly_base::counted;

pub fn leaks(files: &mut Files, arguments: &Leaks) -> Done {
    let (options, mut count) = (arguments.settings.options().joint(0).strictness_only(true), 0);
    let format = arguments.format.format;
    let done = each_module(files, &arguments.files, &options, false, |unit: &mut Unit| {
        unit.notes += &budget_warnings(unit.source.name(), &unit.findings, &options);
        let (analysed, report) = (unit.analysed(), if format == Format::Json { leaks_json } else { leaks_text });
        let found = crate::leaks::leaks(&analysed, &options)?;
        count += found.len();
        Ok(report(&analysed, &found))
    });
    if format == Format::Text && (count > 0 || matches!(done, Err(Stop::Status(0)))) {
        say(&format!("{} found\n", counted(count, "likely leak")));
    }
    match done {
        Ok(()) | Err(Stop::Status(0) | Stop::Closed) if arguments.check && count > 0 => Err(Stop::Status(1)),
        other => other,
    }
}
