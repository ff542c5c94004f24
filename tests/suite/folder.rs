//! A folder of files to run the command in.

use crate::command::{Output, command, finish};
use std::path::PathBuf;
use tempfile::TempDir;

pub struct Folder(TempDir);

impl Folder {
    /// Each file is a path and its text.
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(TempDir::new().expect("a temporary folder"));
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().expect("it is inside the folder")).expect("the folder can be written");
        std::fs::write(path, text).expect("the folder can be written");
    }

    /// Runs the command on arguments that are separated by spaces.
    pub fn run(&self, arguments: &str) -> Output {
        self.run_on("", arguments)
    }

    pub fn run_on(&self, input: &str, arguments: &str) -> Output {
        finish(command(&arguments.split(' ').collect::<Vec<_>>()).current_dir(self.0.path()), input)
    }

    /// The strict arguments of `f` that `analyze` finds, given one file and any options.
    #[track_caller]
    pub fn strict(&self, arguments: &str) -> Vec<usize> {
        let report = self.run(&format!("analyze {arguments} --format json")).json();
        let found = report["functions"].as_array().and_then(|all| all.iter().find(|one| one["name"] == "f"));
        serde_json::from_value(found.unwrap_or_else(|| panic!("no `f` in {report}"))["strict"].clone()).expect("a list")
    }
}
