//! Functions against variants.

use super::names::{Names, title};
use super::page::Page;
use crate::Variant;
use itertools::{Itertools, chain};
use strictly_analyses::facts::{Analysis, Function};
use strictly_core::ir::Program;

/// A row for each fact of the first variant, and a column for each variant saying whether it proves the fact.
pub fn comparison(program: &Program, analyses: &[(Variant, Analysis)]) -> Page {
    let variants = analyses.iter().map(|(variant, _)| variant.to_string());
    let header = chain(["function", "fact"].map(String::from), variants);
    let (mut rows, mut totals) = (vec![header.collect::<Vec<_>>()], vec![0; analyses.len()]);
    for (place, root) in program.roots.iter().enumerate() {
        let (names, results): (_, Vec<&Function>) =
            (Names::new(program, root), analyses.iter().map(|(_, analysis)| &analysis.all[place]).collect());
        let mut name = title(results[0]);
        if results[0].facts().is_empty() {
            rows.push(vec![name.clone(), "none proved".into()]);
        }
        for fact in results[0].facts() {
            let cell = |(result, total): (&&Function, &mut usize)| {
                *total += usize::from(result.proves(fact));
                let verdict = if result.proves(fact) { "yes" } else { "LOST" };
                format!("{verdict}{}", if result.is_exact() { "" } else { "*" })
            };
            let cells = results.iter().zip(&mut totals).map(cell);
            rows.push(chain([std::mem::take(&mut name), names.fact(fact)], cells).collect());
        }
    }
    rows.push(["total".into(), String::new()].into_iter().chain(totals.iter().map(usize::to_string)).collect_vec());
    let is_exact = analyses.iter().all(|(_, analysis)| analysis.all.iter().all(Function::is_exact));
    let mut page = Page::default();
    page.table(rows);
    if !is_exact {
        page.lines(["* the budget ran out, so a cheaper variant was used".into()]);
    }
    page
}

/// A line for each fact that a variant proves although `higher-order`, which should prove as much, does not.
pub fn excess(analyses: &[(Variant, Analysis)]) -> Vec<String> {
    let mut lines = Vec::new();
    let Some((_, exact)) = analyses.iter().find(|(variant, _)| *variant == Variant::HigherOrder) else { return lines };
    for (variant, analysis) in analyses.iter().filter(|(variant, _)| Variant::HigherOrder.subsumes(*variant)) {
        for (own, exact) in analysis.all.iter().zip(&exact.all).filter(|(_, exact)| exact.is_exact()) {
            let line = |fact| {
                format!("{variant} proves too much: `{}` has {fact} under it, but not under higher-order", title(own))
            };
            lines.extend(own.facts().iter().filter(|fact| !exact.proves(fact)).map(line));
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, Program, Source};

    /// No variant can prove too much, so one is played by the analysis of another program.
    #[test]
    fn a_variant_that_proves_too_much_is_named() {
        let analysis = |body| {
            let program = Program::compile(&Source::new("f.lam", &format!("f x y = {body}"))).unwrap();
            program.analyze(&Options::default().strictness_only(true)).unwrap()
        };
        let played = |variant| excess(&[(Variant::HigherOrder, analysis("x")), (variant, analysis("x + y"))]);
        assert_eq!(
            played(Variant::Johnsson),
            ["johnsson proves too much: `f` has strict 2 under it, but not under higher-order"]
        );
        assert_eq!(played(Variant::Refined), [""; 0]);
    }
}
