//! Help, completions and the standard streams.

use crate::sandbox::Sandbox;

const COMMANDS: [&str; 6] = ["precision", "check", "worth", "report", "family", "completions"];

#[test]
fn every_command_has_an_example_and_is_completed() {
    let sandbox = Sandbox::new();
    let script = sandbox.run("completions fish").ok();
    for command in COMMANDS {
        let help = sandbox.run(&format!("{command} --help")).ok();
        assert!(help.contains(&format!("Example:\n  strictly-bench {command} ")));
        assert!(script.contains(&format!("-a \"{command}\"")), "{command}");
    }
    assert!(!script.contains("watch"));
}

#[test]
fn the_version_is_the_packages() {
    assert_eq!(Sandbox::new().run("--version").ok(), format!("strictly-bench {}\n", env!("CARGO_PKG_VERSION")));
}

#[cfg(unix)]
#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let ran = Sandbox::new().shell(r#"("$0" family chain 50000; echo "status $?" >&2) | true"#);
    assert_eq!(ran.err, "status 0\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_standard_output_is_an_error() {
    Sandbox::new().shell(r#""$0" family chain 3 > /dev/full"#).fails(2, "cannot write the output");
}
