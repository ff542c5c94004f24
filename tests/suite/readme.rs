//! The README's commands work, and print what it shows.

use crate::command::strictly;
use strictly_tests::{read, root};

pub fn blocks<'t>(text: &'t str, language: &str) -> Vec<&'t str> {
    text.split("```").skip(1).step_by(2).filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

#[test]
fn each_shown_command_prints_the_shown_output() {
    let (readme, mut count) = (read("README.md"), 0);
    for example in blocks(&readme, "console").into_iter().flat_map(|block| block.split("$ ").skip(1)) {
        let (command, expected) = example.split_once('\n').unwrap();
        let output = match &command.split(' ').collect::<Vec<_>>()[..] {
            ["cat", file] => read(file),
            ["strictly", arguments @ ..] => strictly(arguments).ok(),
            other => panic!("cannot run {other:?}"),
        };
        assert_eq!(output, expected, "{command}");
        count += 1;
    }
    assert_eq!(count, 3);
}

#[test]
fn the_first_two_commands_are_the_main_job_and_cis_tests() {
    let readme = read("README.md");
    let (main_job, tests) = blocks(&readme, "sh")[0].split_once('\n').unwrap();
    let arguments: Vec<&str> = main_job.strip_prefix("cargo run --release -- ").unwrap().split(' ').collect();
    assert!(strictly(&arguments).ok().contains("plusFour :: Int -> Int\n  parameters: x\n  strict in x\n"));
    assert!(read(".ci/run").contains(tests));
}

#[test]
fn every_link_leads_somewhere_and_every_page_is_listed() {
    let readme = read("README.md");
    for link in readme.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap()) {
        assert!(root().join(link).exists(), "{link}");
    }
    for page in std::fs::read_dir(root().join("docs")).unwrap() {
        let link = format!("(docs/{})", page.unwrap().file_name().display());
        assert!(readme.contains(&link), "{link}");
    }
}
