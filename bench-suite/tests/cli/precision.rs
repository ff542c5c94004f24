//! `precision`, on programs whose facts can be counted by eye.

use crate::sandbox::{Sandbox, table_rows};
use serde_json::{Value, json};

/// Under higher-order: `cond` is strict in 1 and jointly in 2 and 3, `twice` in 1, `plusTwo` in 1, `always` in neither.
/// `always` needs x, but only because of a value. Every other unproved argument is lazy.
const PROGRAM: &str = "\
- name: p
  tags: [mine]
  source: |
    cond b x y = if b then x else y
    twice f x = f (f x)
    plusTwo x = twice (+ 1) x
    always x = if 0 == 0 then x + 1 else 0
  run: plusTwo (cond True 1 2)
";

fn json(sandbox: &Sandbox, options: &str) -> Value {
    serde_json::from_str(&sandbox.run(&format!("precision --format json {options}")).ok()).unwrap()
}

fn share(proved: u32, of: u32) -> Value {
    json!({"proved": proved, "of": of})
}

#[test]
fn each_variant_is_credited_with_the_facts_that_it_proves() {
    let table = json(&Sandbox::listing(PROGRAM), "--variant higher-order --variant first-order --variant johnsson");
    let column =
        |pointer| (0..3).map(|index| table["totals"][index].pointer(pointer).unwrap().clone()).collect::<Vec<_>>();
    assert_eq!(column("/facts"), [share(4, 4), share(3, 4), share(2, 4)]);
    assert_eq!(column("/kinds/strict"), [share(3, 3), share(2, 3), share(2, 3)]);
    assert_eq!(column("/kinds/joint"), [share(1, 1), share(1, 1), share(0, 1)]);
    assert_eq!(column("/unrefuted"), [share(3, 4), share(2, 4), share(2, 4)]);
}

#[test]
fn a_variant_that_proves_more_saves_more_thunks() {
    let table = json(&Sandbox::listing(PROGRAM), "--variant higher-order --variant first-order");
    let thunks = |variant: usize, key: &str| table["totals"][variant]["thunks"][key].as_u64().unwrap();
    // Only higher-order lets the argument of `plusTwo` go by value.
    assert_eq!(thunks(0, "by_value") + 1, thunks(1, "by_value"));
    assert!(thunks(1, "by_value") <= thunks(1, "by_need"));
}

#[test]
fn a_run_without_a_value_is_an_error() {
    let sandbox = Sandbox::listing("- name: p\n  source: f x = x + 1\n  run: f undefined");
    sandbox.run("precision").fails(1, "corpus.yaml:3: `p`: `run` gives no value");
}

#[test]
fn totals_add_up_and_a_tag_selects() {
    let sandbox = Sandbox::listing(&format!("{PROGRAM}- name: q\n  source: f x y = x + y"));
    assert_eq!(json(&sandbox, "--variant johnsson")["totals"][0]["facts"], share(4, 6));
    assert_eq!(json(&sandbox, "--variant johnsson --tag mine")["totals"][0]["facts"], share(2, 4));
    sandbox.run("precision --tag yours").fails(2, "no program has the tag `yours`; the corpus has [mine]");
}

fn three_groups() -> Sandbox {
    let others =
        "- {name: q, source: f x y = x + y, tags: [other]}\n- {name: r, family: {name: rotate, size: 2}, tags: [mine]}";
    let sandbox = Sandbox::listing(&format!("{PROGRAM}{others}"));
    sandbox.write("programs/real.yaml", "version: 2\norigin: afar\nprograms: [{name: s, source: f x = x}]");
    sandbox
}

#[test]
fn totals_keep_the_groups_apart_even_within_a_tag() {
    let csv = three_groups().run("precision --totals --format csv --variant johnsson").ok();
    let records = csv::Reader::from_reader(csv.as_bytes()).into_records().map(Result::unwrap);
    let totals: Vec<String> = records.map(|row| format!("{} {}", &row[row.len() - 1], &row[0])).collect();
    assert_eq!(totals, ["real ", "written ", "generated ", "written mine", "written other", "generated mine"]);
    let table = json(&three_groups(), "--totals --variant johnsson");
    assert_eq!([&table["groups"][0]["origins"], &table["programs"]], [&json!(["afar"]), &Value::Null]);
    assert_eq!(table["groups"][1]["variants"][0]["facts"], share(4, 6));
    assert_eq!(table["tags"][1]["variants"][0]["facts"], share(2, 2));
}

#[test]
fn repeated_tags_select_the_programs_with_any() {
    let tagged = json(&three_groups(), "--tag mine --tag other --variant johnsson");
    assert_eq!(tagged["programs"].as_array().unwrap().len(), 3);
    three_groups().run("precision --tag mine --tag yours").fails(2, "no program has the tag `yours`");
}

#[test]
fn refined_is_credited_with_its_further_facts() {
    let sandbox = Sandbox::listing("- {name: p, source: 'f x = True && x'}");
    let table = json(&sandbox, "--variant refined --variant higher-order");
    assert_eq!([&table["totals"][0]["further"], &table["totals"][1]["further"]], [1, 0]);
}

#[test]
fn latex_escapes_names() {
    let sandbox = Sandbox::listing("- {name: '[a_b] 5% <\\>', source: f x = x}");
    let latex = sandbox.run("precision --format latex --variant johnsson").ok();
    assert!(latex.contains("\n{[}a\\_b] 5\\% \\(<\\)\\(\\backslash\\)\\(>\\) & 1 & 1 \\\\\n"), "{latex}");
}

#[test]
fn the_table_and_markdown_show_the_same_shares() {
    let sandbox = Sandbox::listing(PROGRAM);
    let is_total = |row: &str| row.starts_with("first-order") && row.contains("3/4 (75.0%)");
    assert!(sandbox.run("precision").ok().lines().any(is_total));
    assert!(table_rows(&sandbox.run("precision --format markdown").ok()).iter().any(|row| is_total(&row.join(" "))));
}

#[test]
fn names_stay_text_in_markdown_and_csv() {
    let names = ["=1+1", "<|>", "&&&", "*a* `b` [c](d) <b> &amp; $e$ \\", "@x, \"y\""];
    let sandbox = Sandbox::listing(&names.map(|name| format!("- name: '{name}'\n  source: a <|> b = a\n")).concat());
    let rows = table_rows(&sandbox.run("precision --format markdown").ok());
    for name in names {
        assert!(rows.iter().any(|row| row[..3] == [name, "johnsson", "1/1"]), "{name}");
    }
    let csv = sandbox.run("precision --format csv --variant johnsson").ok();
    let records = csv::Reader::from_reader(csv.as_bytes()).into_records();
    let read: Vec<String> = records.map(|record| record.unwrap()[0].to_owned()).collect();
    assert_eq!(read, ["'=1+1", "<|>", "&&&", names[3], "'@x, \"y\""]);
}
