//! The text output of each command. `cargo insta review` shows and accepts a change.

use crate::command::strictly;

#[test]
fn each_command_prints_its_snapshot() {
    for line in [
        "analyze programs/tour.lam",
        "compare programs/cases/first-order.hs",
        "explain programs/twice.hs plusFour --variant first-order",
        "frontier programs/cases/first-order.hs cond",
        // Rosendahl's table.
        "trace programs/cases/first-order.hs slow",
        "lattice [Int] --variant refined",
        "values programs/realistic/queens.hs --domain interval --entry demo",
        "live programs/cases/countdown.flow",
        "leaks tests/data/leaks/leaky.hs",
        "verify programs/twice.hs",
        "annotate programs/realistic/queens.hs --diff",
        "query programs/twice.hs plusFour.not",
    ] {
        let arguments: Vec<&str> = line.split(' ').collect();
        let output = strictly(&arguments);
        let shown = format!("{}--- exit status {}\n{}", output.out, output.status, output.err);
        insta::assert_snapshot!(arguments[0], shown, line);
    }
}
