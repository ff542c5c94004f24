//! Running the `strictly` command.

use std::io::Write;
use std::process::{Command, Stdio};

pub struct Output {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_strictly-under-test"));
    command.args(arguments).current_dir(strictly_tests::root());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Runs the command from the workspace's top directory, with `input` as standard input.
pub fn strictly_on(input: impl AsRef<[u8]>, arguments: &[&str]) -> Output {
    finish(&mut command(arguments), input)
}

pub fn finish(command: &mut Command, input: impl AsRef<[u8]>) -> Output {
    let mut child = command.spawn().expect("the command starts");
    // The command may end without reading.
    let _ = child.stdin.take().expect("standard input is piped").write_all(input.as_ref());
    let output = child.wait_with_output().expect("the command ends");
    let text = |bytes| String::from_utf8(bytes).expect("the output is UTF-8");
    Output {
        status: output.status.code().expect("no signal ends it"),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

pub fn strictly(arguments: &[&str]) -> Output {
    strictly_on("", arguments)
}

impl Output {
    /// Standard output, after checking that the command succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, 0, "{}", self.err);
        self.out
    }

    #[track_caller]
    pub fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.ok()).expect("the output is JSON")
    }

    /// Checks that the command failed with `status` and said `words` on standard error only.
    #[track_caller]
    pub fn fails(self, status: i32, words: &str) {
        assert_eq!((self.status, self.out.as_str()), (status, ""), "{}", self.err);
        assert!(self.err.contains(words), "expected {words:?} in:\n{}", self.err);
    }
}
