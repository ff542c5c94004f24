//! Each command on the page of the papers' examples prints what the page shows.

use crate::command::strictly;
use crate::readme::blocks;
use strictly_tests::read;

/// The words of a command whose only quotes are single ones.
fn words(command: &str) -> Vec<&str> {
    let pieces = command.split('\'').enumerate();
    pieces
        .flat_map(|(place, piece)| if place % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() })
        .collect()
}

#[test]
fn each_example_prints_the_shown_output() {
    let page = read("docs/papers.md");
    let examples: Vec<&str> =
        blocks(&page, "console").into_iter().flat_map(|block| block.split("$ ").skip(1)).collect();
    for example in &examples {
        let (command, expected) = example.split_once('\n').unwrap();
        let output = match &words(command)[..] {
            ["cat", file] => read(file),
            ["strictly", arguments @ ..] => {
                let output = strictly(arguments);
                assert!(!output.err.contains("Warning") && !output.err.contains("Note"), "{command}: {}", output.err);
                output.ok()
            }
            other => panic!("cannot run {other:?}"),
        };
        assert_eq!(output, expected, "{command}");
    }
    assert_eq!(examples.len(), page.matches("\n$ ").count());
    assert!(examples.len() >= 30);
}
