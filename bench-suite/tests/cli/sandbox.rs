//! An empty directory to run the command in.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_strictly-bench");
pub const CORPUS: &str = "programs/corpus.yaml";
pub const BASELINE: &str = "results/baseline.json";

pub fn in_package(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub struct Sandbox(TempDir);

impl Sandbox {
    pub fn new() -> Sandbox {
        // Beside the build, so that the binary can be linked into it.
        Sandbox(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    /// With a corpus whose first program starts on line 3.
    pub fn listing(programs: &str) -> Sandbox {
        let sandbox = Sandbox::new();
        sandbox.list(programs);
        sandbox
    }

    pub fn list(&self, programs: &str) {
        self.write(CORPUS, format!("version: 1\nprograms:\n{programs}"));
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs the command on arguments that are separated by spaces.
    pub fn run(&self, arguments: &str) -> Ran {
        self.finish(Command::new(BINARY).args(arguments.split(' ')))
    }

    /// Runs a shell script in which `$0` is the command.
    #[cfg(unix)]
    pub fn shell(&self, script: &str) -> Ran {
        self.finish(Command::new("sh").args(["-c", script, BINARY]))
    }

    /// A script that answers `--version` with `banner`. A shell writes it, as a file that this process had open for
    /// writing while another test forked could not be run.
    #[cfg(unix)]
    pub fn script(&self, name: &str, banner: &str, body: &str) {
        self.write("text", format!("#!/bin/sh\nif [ \"$1\" = --version ]; then echo '{banner}'; exit; fi\n{body}\n"));
        self.shell(&format!("cp text {name} && chmod +x {name}")).ok();
    }

    pub fn finish(&self, command: &mut Command) -> Ran {
        Ran::of(command.current_dir(self.0.path()))
    }
}

#[derive(Debug)]
pub struct Ran {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Ran {
    pub fn of(command: &mut Command) -> Ran {
        let output = command.output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Ran { status: output.status.code(), out, err }
    }

    /// The standard output of a run that succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, Some(0), "{self:#?}");
        self.out
    }

    /// The standard output of a run that failed in this way.
    #[track_caller]
    pub fn fails(self, status: i32, message: &str) -> String {
        assert!(self.status == Some(status) && self.err.contains(message), "expected {status}, {message}: {self:#?}");
        self.out
    }
}

/// The rows of a page's tables as a Markdown renderer sees them. Any markup in a cell fails the test.
pub fn table_rows(markdown: &str) -> Vec<Vec<String>> {
    let (mut rows, mut row, mut cell) = (Vec::new(), Vec::new(), None::<String>);
    for event in Parser::new_ext(markdown, Options::all() - Options::ENABLE_SMART_PUNCTUATION) {
        match (event, &mut cell) {
            (Event::Start(Tag::TableCell), _) => cell = Some(String::new()),
            (Event::End(TagEnd::TableCell), _) => row.extend(cell.take()),
            (Event::End(TagEnd::TableRow | TagEnd::TableHead), _) => rows.push(std::mem::take(&mut row)),
            (Event::Text(text), Some(cell)) => *cell += &text,
            (markup, Some(cell)) => panic!("{markup:?} after {cell:?} in a table cell"),
            _ => {}
        }
    }
    rows
}
