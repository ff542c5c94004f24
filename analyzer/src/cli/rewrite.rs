//! The `annotate` command: printing, comparing or replacing files.

use super::analyze::budget_warnings;
use super::arguments::Annotate;
use super::batch::{Unit, each_module};
use super::console::{Done, Stop};
use super::files::Files;
use crate::Source;
use crate::annotate::annotate as bangs;
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;
use strictly_base::{Insertion, inserted, inserted_in_bytes};

/// After this long a diff is finished roughly. It is still right.
const DIFF_TIME: Duration = Duration::from_secs(5);

pub fn annotate(files: &mut Files, Annotate { files: paths, diff, write, settings }: &Annotate) -> Done {
    if !diff && !write && (paths.len() > 1 || paths[0].is_dir()) {
        return Err(Stop::Usage("a folder, or more than one file, needs --diff or --write".into()));
    }
    if *write && paths.iter().any(|path| path == Path::new("-")) {
        return Err(Stop::Usage("--write cannot replace standard input".into()));
    }
    let options = settings.options().joint(0).strictness_only(true);
    each_module(files, paths, &options, false, |unit: &mut Unit| {
        let (name, old) = (unit.source.name(), unit.source.text());
        unit.notes += &budget_warnings(name, &unit.findings, &options);
        let insertions = bangs(&unit.analysed(), &options)?;
        if *write && !insertions.is_empty() {
            replace(unit.path, unit.source, &insertions)
                .map_err(|error| Stop::Usage(format!("cannot write {name}, which is left as it was: {error}")))?;
        }
        let new = inserted(old, &insertions);
        Ok(match (diff, write) {
            (true, _) => {
                let changes = similar::TextDiff::configure().timeout(DIFF_TIME).diff_lines(old, &new);
                changes.unified_diff().header(name, name).to_string()
            }
            (false, true) => String::new(),
            (false, false) => new,
        })
    })
}

/// Writes beside the file and then renames, so that no failure leaves half of one. A link stays a link.
fn replace(path: &Path, source: &Source, insertions: &[Insertion]) -> io::Result<()> {
    let path = path.canonicalize()?;
    let metadata = path.metadata()?;
    if !metadata.is_file() || metadata.permissions().readonly() {
        return Err(io::Error::other("it is read-only, or not a regular file"));
    }
    let old = std::fs::read(&path)?;
    let Some(new) = inserted_in_bytes(source, &old, insertions) else {
        // A file that was named twice, or through a link, has its bangs already.
        let is_done = Source::from_bytes("", &old).is_ok_and(|now| now.text() == inserted(source.text(), insertions));
        return if is_done { Ok(()) } else { Err(io::Error::other("it has changed since it was read")) };
    };
    let mut file = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    file.write_all(&new)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only the superuser may give a file away; for anyone else it becomes their own.
        let _ = fchown(file.as_file(), Some(metadata.uid()), Some(metadata.gid()))
            .or_else(|_| fchown(file.as_file(), None, Some(metadata.gid())));
    }
    file.as_file().set_permissions(metadata.permissions())?;
    file.as_file().sync_all()?;
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}
