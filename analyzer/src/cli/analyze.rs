//! The commands that report facts.

use super::arguments::{Format, Layout, Question};
use super::batch::{Unit, each_module};
use super::console::{Done, Stop, abandon, print, say};
use super::files::Files;
use super::progress::progress;
use crate::report::{JSON_VERSION, Markup, comparison, excess, json_line, json_report, overview, text_report};
use crate::{Options, Program, Source, Variant};
use itertools::Itertools;
use std::path::{Path, PathBuf};
use strictly_analyses::strictness::Driver;
use strictly_analyses::variant::LADDER;
use strictly_analyses::{Analyser, Findings, drop_idle_facts};
use strictly_base::characters::is_symbol;
use strictly_base::{clipped, first_few, grouped, listed};
use strictly_check::Purpose;
use strictly_core::ir::{self, Expr, Literal};
use strictly_syntax::BARE_TERM;

/// Analyses a program, and warns of each step down.
pub fn findings(program: &Program, options: &Options) -> Done<Findings> {
    let file = program.checked.source().name();
    let findings = Analyser::new(&program.core, options, progress(file))?.analyze(&program.core.roots, false)?;
    say(&budget_warnings(file, &findings, options));
    Ok(findings)
}

pub fn budget_warnings(file: &str, findings: &Findings, options: &Options) -> String {
    const MOST_NAMED: usize = 8;
    let mut warnings = String::new();
    let inexact = || {
        findings.variants.iter().zip(&findings.analysis.all).filter(|(variant, _)| **variant != Some(options.variant))
    };
    for variant in inexact().map(|(variant, _)| *variant).unique() {
        let own = inexact().filter(|(other, _)| **other == variant);
        let names = first_few(own.map(|(_, one)| format!("`{}`", clipped(one.name(), 40))).collect(), MOST_NAMED);
        warnings += &budget_warning(file, &listed(names, "and"), options, variant);
    }
    warnings
}

fn budget_warning(file: &str, subject: &str, options: &Options, used: Option<Variant>) -> String {
    let result = used.map_or("no strictness is proved".into(), |variant| format!("stepped down to {variant}"));
    format!(
        "Warning: {file}: the budget of {} steps ran out for {subject} under {}; {result}. The result is sound but not exact; --budget raises the limit.\n",
        grouped(options.steps()),
        options.variant
    )
}

pub fn analyze(files: &mut Files, paths: &[PathBuf], options: &Options, format: Layout) -> Done {
    each_module(files, paths, options, format == Layout::Text, |unit: &mut Unit| {
        let file = unit.source.name();
        unit.notes += &budget_warnings(file, &unit.findings, options);
        if unit.roots.is_empty() && unit.skipped.is_empty() && !unit.is_one_of_many {
            unit.notes += &format!("Warning: {file}: the file has no definitions\n");
        }
        let gap = if unit.place > 0 { "\n" } else { "" };
        let text = || text_report(unit.core, unit.roots, &unit.findings);
        let table = || overview(unit.core, unit.roots, &unit.findings.analysis, unit.is_one_of_many.then_some(file));
        Ok(match format {
            Layout::Markdown => format!("{gap}{}", table().write(Markup::Markdown)),
            Layout::Latex => format!("{gap}{}", table().write(Markup::Latex)),
            Layout::Json => json_report(file, &unit.findings.analysis, unit.skipped.clone(), options),
            Layout::Text if !unit.is_one_of_many => text(),
            Layout::Text => format!("{gap}-- {file}\n\n{}", text()),
        })
    })
}

pub fn query(files: &mut Files, question: &Question, options: &Options, format: Format) -> Done {
    options.check()?;
    let checked = files.check(&question.file)?;
    // Only what the expression reaches is lowered.
    let (source, (core, _)) =
        (checked.source().clone(), checked.lower_expression(&question.expression, Purpose::Facts)?);
    let (value, variant) = Driver::new(&core, options, progress(source.name()))?.value(core.roots[0].function)?;
    let exact = variant == Some(options.variant);
    if !exact {
        say(&budget_warning(source.name(), "the expression", options, variant));
    }
    note_literal_zero(&core);
    abandon((checked, core));
    let (file, variant) = (source.name(), options.variant.to_string());
    print(&match format {
        Format::Text => value + "\n",
        Format::Json => json_line(
            &serde_json::json!({"version": JSON_VERSION, "file": file, "variant": variant, "value": value, "exact": exact}),
        ),
    })
}

pub fn note_literal_zero(core: &ir::Program) {
    if has_literal_zero(core) {
        say(
            "Note: a literal 0 is a defined number, so its abstract value is 1; write ⊥ or undefined for the point 0, or put a whole point in ‹ ›\n",
        );
    }
}

/// Whether the question passes a `0` as an argument, a field or the body of a lambda, where it may have been meant as a point.
fn has_literal_zero(core: &ir::Program) -> bool {
    let is_plain = |next: Option<char>| next.is_none_or(|sign| !is_symbol(sign) || "⊥⊤∞".contains(sign));
    let is_zero = |place: ir::Place| {
        let (source, span) = (&core.places.sources[place.source], place.span);
        let before = source.text()[..span.start()].trim_end().trim_end_matches('∈');
        let is_body = [".", "->", "→"].iter().any(|sign| before.ends_with(sign));
        core.places.text(place) == "0"
            && (is_body || is_plain(before.chars().next_back()))
            && is_plain(source.text()[span.end()..].trim_start().chars().next())
    };
    // A term is the question only if nothing else is asked of it.
    let is_bare =
        core.places.sources.values().any(|source| (source.name(), source.text()) == ("<expression>", BARE_TERM));
    let is_question = |id| match core.places.sources[id].name() {
        Source::TERM => is_bare,
        name => name == "<expression>",
    };
    let asked: Vec<ir::SourceId> = core.places.sources.keys().filter(|&id| is_question(id)).collect();
    let places = core.places.exprs.iter().filter_map(|(expr, place)| Some((expr, (*place)?)));
    let mut asked = places.filter(|(_, place)| asked.contains(&place.source));
    asked.any(|(expr, place)| matches!(core[expr], Expr::Literal(Literal::Integer(_))) && is_zero(place))
}

pub fn compare(files: &mut Files, file: &Path, variants: &[Variant], options: &Options, markup: Markup) -> Done {
    let program = files.compile(file)?;
    let all = [&LADDER[..], &Variant::registered()].concat();
    let variants = [Variant::HigherOrder]
        .iter()
        .chain(if variants.is_empty() { &all } else { variants })
        .copied()
        .unique()
        // The first gives the rows.
        .sorted_by_key(|&variant| variant != LADDER[0]);
    let analyse =
        |variant| Ok((variant, findings(&program, &options.variant(variant).strictness_only(true))?.analysis));
    let mut analyses = variants.map(analyse).collect::<Done<Vec<_>>>()?;
    let excess = excess(&analyses);
    drop_idle_facts(&program.core, &mut analyses[0].1);
    print(&comparison(&program.core, &analyses).write(markup))?;
    say(&super::explain::pointer(file, &analyses, options).unwrap_or_default());
    excess.iter().for_each(|line| say(&format!("Error: {line}\n")));
    if excess.is_empty() { Ok(()) } else { Err(Stop::Status(1)) }
}
