//! Every argument and result in a real run lies within what `values` reports.
//!
//! Each function is wrapped in probes, which fail on a value outside the report. A probe is lazy, so the run evaluates
//! what it would without it.

use super::programs::{Definition, HELPERS, MARKS, definitions};
use super::values;
use serde_json::Value;
use strictly::{Outcome, RunOptions};
use strictly_tests::compile;

const OUTSIDE: &str = "outside the report";

fn plain(definitions: &[Definition]) -> String {
    definitions.iter().fold(HELPERS.to_owned(), |text, one| text + &one.written_as(&one.name))
}

/// A reported value as a condition on `v`.
fn membership(value: &Value) -> String {
    let value = value.as_str().expect("a value is a string");
    let bound =
        |comparison, end: &str| if end.ends_with("inf") { "True".into() } else { format!("v {comparison} ({end})") };
    match (value, value.trim_matches(['[', ']']).split_once(", ")) {
        (_, Some((low, high))) => format!("{} && {}", bound(">=", low), bound("<=", high)),
        ("any", _) => "True".into(),
        ("none", _) => "False".into(),
        ("neg", _) => "v < 0".into(),
        ("zero", _) => "v == 0".into(),
        ("pos", _) => "v > 0".into(),
        (constant, _) => bound("==", constant),
    }
}

fn probed(definitions: &[Definition], reports: &[Value]) -> String {
    let mut text = format!("{HELPERS}probe ok v = seq v (if ok v then v else error \"{OUTSIDE}\")\n");
    for Definition { name, arity, .. } in definitions {
        let find = |report: &Value| report["functions"].as_array()?.iter().find(|one| one["name"] == **name).cloned();
        let Some(claims) = reports.iter().map(find).collect::<Option<Vec<Value>>>() else {
            text += &format!("{name} :: {}Int\n{name} = error \"{OUTSIDE}\"\n", "Int -> ".repeat(*arity));
            continue;
        };
        let probe = |part: &dyn Fn(&Value) -> &Value| {
            let conditions: Vec<String> = claims.iter().map(|claim| membership(part(claim))).collect();
            format!("probe (\\v -> {})", conditions.join(" && "))
        };
        let parameters: String = (0..*arity).map(|place| format!(" p{place}")).collect();
        let argument = |place: usize| format!(" ({} p{place})", probe(&|claim| &claim["arguments"][place]));
        let arguments: String = (0..*arity).map(argument).collect();
        text += &format!("{name}{parameters} = {} ({name}'{arguments})\n", probe(&|claim| &claim["result"]));
    }
    definitions.iter().fold(text, |text, one| text + &one.written_as(&format!("{}'", one.name)))
}

/// The outcomes of calling the entry with various arguments and choices.
fn runs(text: &str, count: u64) -> Vec<Outcome> {
    let program = compile(text);
    let run = |seed| program.run("entry (random (-9) 14)", &RunOptions::default().fuel(20_000).seed(seed));
    (0..count).map(|seed| run(seed).expect("the call is well typed").outcome).collect()
}

fn fails_with(outcomes: &[Outcome], message: &str) -> bool {
    outcomes.contains(&Outcome::Error(message.into()))
}

fn report(text: &str, domain: &str, more: &[&str]) -> Value {
    values(text, domain, "entry", &[more, &["--format", "json"]].concat()).json()
}

#[test]
fn observed_values_lie_within_the_abstract_ones() {
    let times: u64 = std::env::var("STRICTLY_SEEDS").map_or(1, |times| times.parse().expect("a number"));
    let (mut narrowed, mut returned, mut caught) = (0, 0, 0);
    for seed in 0..60 * times {
        let definitions = definitions(seed);
        let text = plain(&definitions);
        let mut reports = ["sign", "constant", "interval"].map(|domain| report(&text, domain, &[])).to_vec();
        reports.push(report(&text, "interval", &["--no-narrowing"]));
        let outcomes = runs(&probed(&definitions, &reports), 12);
        assert!(!fails_with(&outcomes, OUTSIDE), "seed {seed}:\n{text}\n{reports:#?}");
        narrowed += u64::from(reports[2] != reports[3]);
        returned += outcomes.iter().filter(|outcome| matches!(outcome, Outcome::Value(_))).count() as u64;
        // The probes must be able to fail: claim that each unbounded value is positive.
        let wrong = reports[2].to_string().replace("\"any\"", "\"pos\"").parse().expect("it is still JSON");
        caught += u64::from(fails_with(&runs(&probed(&definitions, &[wrong]), 3), OUTSIDE));
    }
    assert!(narrowed > 10 * times && returned > 360 * times && caught > 20 * times, "{narrowed} {returned} {caught}");
}

#[test]
fn the_runs_go_through_loops_refinements_escapes_undefined_arguments_and_captures() {
    for mark in MARKS {
        let returns_from_one = |seed: &u64| {
            let text = plain(&definitions(*seed)).replace(mark, "tripwire") + "tripwire v = seq v (error \"tripped\")";
            fails_with(&runs(&text, 6), "tripped")
        };
        let count = (0..30).filter(returns_from_one).count();
        assert!(count >= 5, "only {count} of 30 programs return from {mark}");
    }
}
