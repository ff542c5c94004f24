//! Reading a corpus: files as people save them, errors and limits.

use crate::sandbox::{CORPUS, Sandbox};

/// Lines 3 and 4 of a corpus.
const P: &str = "- name: p\n  source: f x = x\n";

#[track_caller]
fn refused(programs: &str, message: &str) {
    Sandbox::listing(programs).run("precision").fails(1, &format!("corpus.yaml:{message}"));
}

#[test]
fn a_key_that_is_unknown_or_repeated_is_an_error_at_its_line() {
    refused(&format!("{P}  tag: [a]"), "5: programs[0]: unknown field `tag`");
    refused(&format!("{P}  source: g x = x"), "5: repeated key `source`; it is also on line 4");
    refused(
        &format!("{P}  expect:\n    johnsson:\n      f: {{strict: [1]}}\n      f: {{strict: []}}"),
        "8: repeated key `f`",
    );
    refused(
        &format!("{P}  expect:\n    johnsson:\n      f:\n        strikt: [1]"),
        "8: programs[0].expect.johnsson.f: unknown",
    );
}

#[test]
fn a_duplicate_name_gives_both_places() {
    let sandbox = Sandbox::listing(P);
    sandbox.write("programs/more.yml", format!("version: 1\n\nprograms:\n{P}"));
    sandbox.run("precision").fails(1, "more.yml:4: duplicate name `p`; it is also at programs/corpus.yaml:3");
}

#[test]
fn a_missing_file_is_an_error_where_it_is_named() {
    Sandbox::listing("- name: p\n  file: a.hs").run("precision").fails(2, "corpus.yaml:4: cannot read programs/a.hs");
    Sandbox::listing(&format!("{P}  expect_file: a.json")).run("precision").fails(2, "corpus.yaml:5: cannot read");
    Sandbox::new().run("precision").fails(2, "cannot read the corpus programs");
}

#[test]
fn an_expectation_that_could_never_be_checked_is_an_error() {
    let expect = |variant: &str, line: &str| format!("{P}  expect:\n    {variant}:\n      {line}");
    refused(&expect("johnsson", "g: {strict: [1]}"), "7: the program has no top-level function `g`");
    refused(&expect("jonson", "f: {strict: [1]}"), "6: programs[0].expect: unknown variant `jonson`");
    refused(&expect("johnsson", "f: {strict: [2]}"), "7: `f`: there is no argument 2");
    refused(
        &expect("johnsson", "f: {strict: [0]}"),
        "7: programs[0].expect.johnsson.f.strict[0]: this is `0`; write a position",
    );
    refused(
        &expect("johnsson", "f: {strict: null}"),
        "7: programs[0].expect.johnsson.f.strict: this is empty; write a list",
    );
    refused(&expect("johnsson", "f: {joint: [[1, 1]]}"), "7: `f`: a joint set has at least two");
    refused(&expect("johnsson", "f: {}"), "7: `f`: the expectation checks nothing");
    let sandbox = Sandbox::listing(&format!("{P}  expect_file: p.json"));
    sandbox.write("programs/p.json", "{\n\t\"johnsson\": {\n\t\t\"g\": {\"strict\": []}\n\t}\n}");
    sandbox.run("precision").fails(1, "p.json:3: the program has no top-level function `g`");
}

#[test]
fn an_entry_needs_a_name_and_one_good_source() {
    refused("- name: p", "3: a program needs exactly one of");
    refused(&format!("{P}  file: a.hs"), "3: a program needs exactly one of");
    refused("- name: ''\n  source: f = 1", "3: a name has 1 to 100 characters");
    refused("- name: p\n  family: {name: ring, size: 0}", "4: the size of ring is from 1");
    refused(&format!("{P}  run: demo"), "5: `run` has errors");
}

#[test]
fn an_error_in_an_inline_program_has_the_corpus_files_line() {
    refused("- name: p\n  source: |\n    f x = x\n    g x = nowhere\n", "6:");
    refused("- name: p\n  source: |\n\n    f x = x\n    g x = nowhere\n", "7:");
}

#[test]
fn the_errors_of_every_entry_come_in_one_run() {
    let err = Sandbox::listing("- name: p\n- name: q\n").run("precision").err;
    assert!(err.contains("corpus.yaml:3:") && err.contains("corpus.yaml:4:"), "{err}");
}

#[test]
fn the_version_is_required_and_a_newer_one_is_refused_before_its_keys() {
    let sandbox = Sandbox::new();
    sandbox.write(CORPUS, "suites: []\nversion: 4\n");
    sandbox
        .run("precision")
        .fails(2, "corpus.yaml:2: this corpus has version 4, and this release reads up to version 3");
    sandbox.write(CORPUS, format!("programs:\n{P}"));
    sandbox.run("precision").fails(1, "corpus.yaml:1: the version is missing; start the file with `version: 1`");
}

#[test]
fn common_slips_are_told_what_to_write() {
    let sandbox = Sandbox::new();
    let expect = |text: &str| format!("version: 1\nprograms:\n{P}  expect: {text}");
    for (text, advice) in [
        (expect("{johnsson: {f: {strict: [x]}}}"), "this is the text \"x\"; write a position, counted from 1, as in"),
        (
            expect("{f: {strict: [1]}}"),
            "write the variant, then the function, as in `higher-order: {f: {strict: [1]}}`",
        ),
        (expect("{johnsson: {strict: [1]}}"), "this is a list; write a function's name and then its facts"),
        ("version: \"1\"\nprograms: []".into(), "write a whole number without quotes, as in `version: 1`"),
        (
            format!("version: 1\nprograms:\n{P}  arguments: [1]"),
            "corpus.yaml:5: for `arguments`, start the file with `version: 2`",
        ),
        (format!("version: 2\nprograms:\n{P}  arguments: 1 2"), "write a list, in square brackets"),
        (format!("version: 2\nprograms:\n{P}  input: a\n  input_file: b"), "give `input` or `input_file`, not both"),
        ("f x = x".into(), "if it is a program, end its name with .hs"),
    ] {
        sandbox.write(CORPUS, text);
        sandbox.run("precision").fails(1, advice);
    }
    sandbox.write("code.txt", "f :: Int -> Int\nf x = x\n  where g: h: i");
    sandbox.run("precision --corpus code.txt").fails(1, "if it is a program, end its name with .hs");
    sandbox.write(CORPUS, format!("version: 2\nprograms:\n{P}  data: [nothing]"));
    sandbox.run("precision").fails(2, "corpus.yaml:5: cannot read programs/nothing");
}

#[test]
fn every_encoding_and_line_ending_reads_the_same() {
    let text = "version: 1\nprograms:\n- name: café\n  source: |\n    f x y = x\n      + y\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    let forms = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        text.chars().map(|character| character as u8).collect(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace(' ', "\u{a0}").into(),
        text.trim_end().into(),
    ];
    let sandbox = Sandbox::new();
    for bytes in forms {
        sandbox.write("programs/my corpus.YAML", &bytes);
        let ran = sandbox.run("precision --format csv --variant johnsson");
        let is_legacy = bytes.windows(2).any(|pair| pair == b"\xe9\n");
        assert_eq!(ran.err.contains("YAML:3: this is not UTF-8, and is read as Windows-1252"), is_legacy, "{ran:?}");
        let out = ran.ok();
        assert!(out.contains("\ncafé,johnsson,2,2,"), "{bytes:?}: {out}");
    }
}

#[test]
fn an_ambiguous_file_gets_its_cause_named() {
    refused("- name: “p”\n  source: f = 1", "3: curly quotes");
    refused("- name: p\n\tsource: f = 1", "4: a tab indents this line");
    refused(&format!("{P}---\nversion: 1"), "5: a second YAML document");
    refused(&format!("{P}# a\u{2028}b"), "5: a Unicode line separator");
    refused(&format!("{P}# a\u{90}b"), "5: a control character; if the file is in a legacy code page");
    let sandbox = Sandbox::new();
    sandbox.write(CORPUS, "");
    sandbox.run("precision").fails(1, "corpus.yaml:1: the file is empty");
    sandbox.write(CORPUS, b"\x7fELF\x02\x01\0\0\0\0\0\0");
    sandbox.run("precision").fails(2, "binary");
}

#[cfg(target_os = "linux")]
#[test]
fn files_past_a_limit_are_refused_in_little_memory() {
    let deep: String = (1..30).map(|i| format!("- &a{i} [{}]\n", format!("*a{},", i - 1).repeat(9))).collect();
    let wide = format!("- &a [{}]\n- [{}]", "x,".repeat(100_000), "*a,".repeat(100_000));
    let long = format!("- &a {}\n- [{}]", "x".repeat(1 << 20), "*a,".repeat(100_000));
    for (programs, status, message) in [
        (format!("- &a0 x\n{deep}"), 1, "corpus.yaml:10: past the YAML expansion limit of 32 MiB"),
        (wide, 1, "corpus.yaml:4: past the YAML expansion limit"),
        (long, 1, "corpus.yaml:4: past the YAML expansion limit"),
        ("- &a [*a]".into(), 1, "corpus.yaml:3: an alias inside the value that it names"),
        (format!("- {}", "[".repeat(1_000_000)), 1, "corpus.yaml:3: past the YAML nesting limit of 32 levels"),
        ("- ".repeat(500_000), 1, "corpus.yaml:3: past the YAML nesting limit"),
        ("#".repeat(3 << 20), 2, "past the file size limit of 2 MiB"),
    ] {
        Sandbox::listing(&programs).shell(r#"ulimit -v 2097152; "$0" precision"#).fails(status, message);
    }
}

#[test]
fn a_huge_value_is_not_quoted_whole() {
    let ran = Sandbox::listing(&format!("{P}  tags: {}", "x".repeat(500_000))).run("precision");
    assert!(ran.status == Some(1) && ran.err.len() < 600, "{ran:?}");
}
