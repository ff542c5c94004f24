//! The options of `check` and `precision`, and the table beside the baseline.

use crate::sandbox::{BASELINE, Sandbox};

const TABLE: &str = "results/precision.md";

fn program(definitions: &str) -> String {
    format!("- name: p\n  source: \"{definitions}\"\n")
}

fn accepted(programs: &str, flags: &str) -> Sandbox {
    let sandbox = Sandbox::listing(programs);
    sandbox.run(format!("check --update {flags}").trim_end()).ok();
    sandbox
}

#[test]
fn a_table_that_update_would_not_write_gets_a_warning() {
    let sandbox = accepted(&program("f x = x"), "");
    sandbox.write(TABLE, sandbox.read(TABLE).replace('\n', "\r\n"));
    assert_eq!(sandbox.run("check").err, "");
    sandbox.write(TABLE, "nonsense");
    let ran = sandbox.run("check");
    assert_eq!(
        (ran.status, ran.err.as_str()),
        (Some(0), "Warning: results/precision.md is not what --update would write\n")
    );
    std::fs::remove_file(sandbox.path(TABLE)).unwrap();
    assert!(sandbox.run("check").err.contains("would write: cannot read"));
}

#[test]
fn gains_pass_when_allowed_and_losses_never_do() {
    let sandbox = accepted(&program("f x y = choose x y + 1"), "--variant first-order");
    sandbox.list(&(program(r"f x y = x + y\ng x = x") + "- {name: q, source: h = 1}"));
    sandbox.run("check").fails(1, "differences");
    let out = sandbox.run("check --allow-gains").ok();
    for line in ["`f`: strict 1 under", "lost: program `p`, function `f`: joint 1,2", "new: program `q`", "Only gains."]
    {
        assert!(out.contains(line), "{out}");
    }
    for worse in [r"f x y = choose x 1 + choose y 1\ng x = x", "g x = x"] {
        sandbox.list(&program(worse));
        sandbox.run("check --allow-gains").fails(1, "differences from results/baseline.json: 1;");
    }
}

#[test]
fn a_baseline_keeps_the_settings_that_it_was_made_with() {
    let expect = "  expect: {higher-order: {f: {spine: [1]}}}";
    let sandbox =
        accepted(&(program("f xs = length (xs :: [Int])") + expect), "--data flat --budget 90000 --variant johnsson");
    let baseline = sandbox.read(BASELINE);
    assert!(baseline.contains("\"variants\": \"johnsson\"") && !baseline.contains("spine"), "{baseline}");
    for flags in ["check", "check --data flat", "check --variant johnsson --budget 90000"] {
        let ran = sandbox.run(flags);
        assert_eq!((ran.status, ran.err.as_str()), (Some(0), ""), "{flags}");
    }
    sandbox.run("check --data deep").fails(2, "made with --data flat --budget 90000, not --data deep");
    sandbox.run("check --variant refined").fails(2, "no facts under refined");
    sandbox.run(&format!("report --baseline {BASELINE}")).fails(2, "only the default settings are timed");
    sandbox.run("check --update").ok();
    assert_eq!(sandbox.read(BASELINE), baseline);
    assert_eq!(
        sandbox.run("check --update --data deep").ok(),
        "gained: program `p`, function `f`: spine 1 under johnsson\n"
    );
}

#[test]
fn precision_takes_the_settings_and_gives_one_table_alone() {
    let sandbox = Sandbox::listing(&program("f xs = length (xs :: [Int])"));
    let facts =
        |flags| sandbox.run(&format!("precision --variant first-order --table facts --format latex {flags}")).ok();
    let table = |count| {
        format!(
            "\\begin{{tabular}}{{lrr}}\n\\hline\nprogram & functions & first-order \\\\\n\\hline\np & 1 & {count} \\\\\n\\hline\n\\end{{tabular}}\n"
        )
    };
    assert_eq!([facts("--data deep"), facts("--data flat"), facts("--budget 1")], [2, 1, 0].map(table));
    sandbox.run("precision --table real").fails(2, "no rows");
    sandbox.run("precision --table facts --format json").fails(2, "--table");
}
