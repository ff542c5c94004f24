//! The commands that report facts.

use super::arguments::{Format, Question};
use super::console::{Done, Stop, load, print, progress, read, say, status};
use crate::analyses::strictness::Driver;
use crate::analyses::{self, Findings};
use crate::frontend::Checked;
use crate::report::{JSON_VERSION, comparison, json_line, json_report, text_report};
use crate::support::{clipped, grouped, listed};
use crate::{Options, Program, Variant};
use itertools::Itertools;
use std::path::{Path, PathBuf};

/// Analyses a program, and warns of each step down.
pub fn findings(program: &Program, options: &Options, with_details: bool) -> Done<Findings> {
    const MOST_NAMED: usize = 8;
    let file = program.checked.source.name();
    let findings = analyses::analyze(&program.core, options, with_details, progress(file))?;
    let inexact = || {
        findings
            .variants
            .iter()
            .zip(findings.analysis.functions())
            .filter(|(variant, _)| **variant != Some(options.variant))
    };
    for variant in inexact().map(|(variant, _)| *variant).unique() {
        let mut names: Vec<String> = inexact()
            .filter(|(other, _)| **other == variant)
            .map(|(_, function)| format!("`{}`", clipped(function.name(), 40)))
            .collect();
        if names.len() > MOST_NAMED {
            let more = format!("{} more", grouped(names.len() - MOST_NAMED));
            names.splice(MOST_NAMED.., [more]);
        }
        warn_of_budget(file, &listed(names, "and"), options, variant);
    }
    Ok(findings)
}

fn warn_of_budget(file: &str, subject: &str, options: &Options, used: Option<Variant>) {
    let result = used.map_or("no strictness is proved".into(), |variant| format!("stepped down to {variant}"));
    say(&format!(
        "Warning: {file}: the budget of {} steps ran out for {subject} under {}; {result}. The result is sound but not exact; --budget raises the limit.\n",
        grouped(options.steps()),
        options.variant
    ));
}

pub fn analyze(files: &[PathBuf], options: &Options, format: Format) -> Done {
    options.check()?;
    let mut worst = 0;
    for (place, file) in files.iter().enumerate() {
        match report(file, options, format) {
            Ok(report) if format == Format::Text && files.len() > 1 => {
                print(&format!("{}-- {}\n\n{report}", if place > 0 { "\n" } else { "" }, file.display()))?;
            }
            Ok(report) => print(&report)?,
            Err(stop) => worst = worst.max(status(Err(stop))),
        }
    }
    Err(Stop::Status(worst))
}

fn report(file: &Path, options: &Options, format: Format) -> Done<String> {
    let program = load(file)?;
    let findings = findings(&program, options, format == Format::Text)?;
    if program.core.roots.is_empty() && program.skipped().is_empty() {
        say(&format!("Warning: {}: the file has no definitions\n", file.display()));
    }
    Ok(match format {
        Format::Json => json_report(&program, &findings.analysis, options),
        Format::Text => text_report(&program.core, &findings),
    })
}

pub fn query(question: &Question, options: &Options, format: Format) -> Done {
    options.check()?;
    let source = read(&question.file)?;
    // Only what the expression reaches is lowered.
    let core = Checked::new(&source)?.lower_expression(&question.expression)?;
    let (value, variant) = Driver::new(&core, options, progress(source.name()))?.value(core.roots[0].function)?;
    let exact = variant == Some(options.variant);
    if !exact {
        warn_of_budget(source.name(), "the expression", options, variant);
    }
    let (file, variant) = (source.name(), options.variant.to_string());
    print(&match format {
        Format::Text => value + "\n",
        Format::Json => json_line(
            &serde_json::json!({"version": JSON_VERSION, "file": file, "variant": variant, "value": value, "exact": exact}),
        ),
    })
}

pub fn compare(file: &Path, variants: &[Variant], options: &Options) -> Done {
    let program = load(file)?;
    let variants = [Variant::HigherOrder]
        .iter()
        .chain(if variants.is_empty() { &Variant::LADDER } else { variants })
        .copied()
        .unique();
    let analyse =
        |variant| Ok((variant, findings(&program, &options.variant(variant).strictness_only(true), false)?.analysis));
    print(&comparison(&program.core, &variants.map(analyse).collect::<Done<Vec<_>>>()?))
}

pub fn annotate(file: &Path, options: &Options) -> Done {
    let program = load(file)?;
    let findings = findings(&program, &options.joint(0).strictness_only(true), false)?;
    print(&crate::annotate::annotate(&program.checked, &findings.analysis))
}
