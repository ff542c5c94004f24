//! The programs in a folder.

use std::path::{Path, PathBuf};
use strictly_base::Error;
use walkdir::{DirEntry, WalkDir};

/// In order of name. Hidden folders and those of build tools are passed.
fn entries(folder: &Path) -> impl Iterator<Item = Result<DirEntry, walkdir::Error>> + use<> {
    let is_wanted = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !name.starts_with('.') && name != "dist-newstyle"
    };
    WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(is_wanted)
}

/// The links that `programs_in` does not follow, since they may lead out of the project or back into it.
pub fn linked_folders(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let is_linked = |entry: &DirEntry| entry.depth() > 0 && entry.path_is_symlink() && entry.path().is_dir();
    entries(folder).flatten().filter(is_linked).map(DirEntry::into_path)
}

/// In order of name. A broken link is listed, and a pipe is not.
pub fn programs_in(folder: &Path) -> impl Iterator<Item = Result<PathBuf, Error>> + use<> {
    let is_program = |path: &PathBuf| {
        let ending = path.extension().unwrap_or_default();
        ["hs", "lhs", "lam"].iter().any(|known| ending.eq_ignore_ascii_case(known))
            && (path.is_file() || !path.exists())
    };
    let paths = entries(folder).map(|entry| {
        entry.map(DirEntry::into_path).map_err(|error| Error::File(format!("cannot read a folder: {error}")))
    });
    paths.filter(move |path| path.as_ref().map_or(true, is_program))
}
