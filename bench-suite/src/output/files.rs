//! Writing files so that a full disk or an interrupt never leaves half of one.

use crate::error::{Error, Result};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use tempfile::{NamedTempFile, TempDir};

/// Replaces every file. All are on the disk in full before the first takes its place by a rename.
pub fn replace_all(files: &[(PathBuf, String)]) -> Result {
    let staged = files.iter().map(|(path, text)| stage(path, text).map_err(|cause| Error::io("write", path, cause)));
    for (file, path) in staged.collect::<Result<Vec<_>>>()? {
        file.persist(&path).map_err(|error| Error::io("write", &path, error.error))?;
    }
    Ok(())
}

/// Fails now, and not after minutes of measuring, if `path` cannot be written.
pub fn probe(path: &Path) -> Result {
    stage(path, "").map(drop).map_err(|cause| Error::io("write", path, cause))
}

fn stage(path: &Path, text: &str) -> io::Result<(NamedTempFile, PathBuf)> {
    // Resolved, so that a symbolic link stays one.
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let existing = path.metadata().ok();
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return Err(io::Error::other("it is not a regular file"));
    }
    let directory = path.parent().unwrap_or(Path::new("."));
    std::fs::create_dir_all(directory)?;
    // Made by `create_new`, as tempfile's own files are readable by their owner only.
    let mut file = tempfile::Builder::new().make_in(directory, |path| std::fs::File::create_new(path))?;
    if let Some(metadata) = existing {
        file.as_file().set_permissions(metadata.permissions())?;
    }
    file.as_file_mut().write_all(text.as_bytes())?;
    file.as_file().sync_all()?;
    Ok((file, path))
}

/// A directory for the inputs and outputs of other processes, removed when dropped.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Result<Scratch> {
        let directory = tempfile::Builder::new().prefix("strictly-bench").tempdir();
        directory.map(Scratch).map_err(|cause| Error::io("write in", &std::env::temp_dir(), cause))
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<PathBuf> {
        let path = self.path().join(name);
        let written =
            std::fs::create_dir_all(path.parent().unwrap_or(&path)).and_then(|()| std::fs::write(&path, bytes));
        written.map_err(|cause| Error::io("write", &path, cause))?;
        Ok(path)
    }
}
