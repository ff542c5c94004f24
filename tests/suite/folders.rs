//! Analysing a folder.

use crate::folder::Folder;

fn project() -> Folder {
    Folder::with(&[
        ("src/Main.hs", "import Util.Same\nf x = same x"),
        ("src/Util/Same.lhs", "> module Util.Same where\n> same x = x\n> other x = x"),
        ("src/term.lam", "g = λx. x"),
        ("src/notes.txt", "no program"),
        ("src/.hidden/A.hs", "f = ("),
        ("src/dist-newstyle/A.hs", "f = ("),
    ])
}

fn files(out: &str) -> Vec<String> {
    let file =
        |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["file"].as_str().unwrap().replace('\\', "/");
    out.lines().map(file).collect()
}

#[test]
fn each_module_is_reported_in_order_and_counted() {
    let output = project().run("analyze src --format json");
    let summary = "3 modules and 4 definitions analysed, 0 of them not exactly; 0 skipped; 0 of the files refused\n";
    assert_eq!(output.err, summary);
    assert_eq!(files(&output.ok()), ["src/Main.hs", "src/Util/Same.lhs", "src/term.lam"]);
}

#[test]
fn a_module_has_the_same_report_alone_as_in_its_folder() {
    let folder = project();
    let together = folder.run("analyze src --format json").ok();
    let alone = |file: &String| folder.run(&format!("analyze {file} --format json")).ok();
    assert_eq!(files(&together).iter().map(alone).collect::<String>(), together);
}

#[test]
fn a_skip_takes_one_line_and_a_refusal_spares_the_other_files() {
    let folder = project();
    folder.write("src/Bad.hs", "module Bad where\nbad = nowhere");
    folder.write("src/Open.hs", "module Open where\nimport Vendor\nodd' = not 'a'\nfine x = x");
    let output = folder.run("analyze src --format json");
    assert_eq!((output.status, files(&output.out).len()), (1, 4), "{}", output.err);
    let lines: Vec<&str> = output.err.lines().collect();
    let skips: Vec<&&str> = lines.iter().filter(|line| line.contains("odd'")).collect();
    assert!(matches!(skips[..], [line] if line.contains("Open.hs:3") && line.contains("skipped")), "{}", output.err);
    assert!(output.err.contains("Bad.hs:2:7") && output.err.contains("Vendor"), "{}", output.err);
    let count = "4 modules and 5 definitions analysed, 0 of them not exactly; 1 skipped; 1 of the files refused";
    assert_eq!(lines.last(), Some(&count));
}

#[test]
fn a_folder_without_programs_is_refused() {
    Folder::with(&[("src/notes.txt", "")]).run("analyze src").fails(2, "src has no .hs, .lhs or .lam file");
}
