//! The `annotate` command: printing, comparing or replacing files.

use super::analyze::budget_warnings;
use super::arguments::Annotate;
use super::batch::{Unit, each_module};
use super::console::{Done, Stop};
use super::files::Files;
use super::progress::progress;
use crate::Source;
use crate::annotate::{Annotation, annotate as bangs};
use similar::TextDiff;
use std::fs::{File, Metadata};
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;
use strictly_base::{Insertion, inserted, inserted_in_bytes};
use tempfile::{NamedTempFile, TempPath};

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
        let Annotation { insertions, is_cut } = bangs(&unit.analysed(), &options, progress(name))?;
        if is_cut {
            unit.notes += &format!(
                "Warning: {name}: a limit was met before every local variable was judged, so some may lack a bang; --budget raises it\n"
            );
        }
        let shown = match (diff, write) {
            (true, _) => patch(unit.path, unit.source, &insertions),
            (false, true) => Vec::new(),
            (false, false) => inserted(old, &insertions).into(),
        };
        if *write && !insertions.is_empty() {
            replace(unit.path, unit.source, &insertions)
                .map_err(|error| Stop::Usage(format!("cannot write {name}, which is left as it was: {error}")))?;
        }
        Ok(shown)
    })
}

/// A unified diff of the file's own bytes, since a patch of its decoded text would not apply.
fn patch(path: &Path, source: &Source, insertions: &[Insertion]) -> Vec<u8> {
    let stored = path.is_file().then(|| std::fs::read(path).ok()).flatten();
    let stored = stored.and_then(|old| inserted_in_bytes(source, &old, insertions).map(|new| [old, new]));
    let versions = stored.unwrap_or_else(|| [source.text().into(), inserted(source.text(), insertions).into()]);
    // Each byte stands as one character while the two are compared.
    let spelt = |bytes: &[u8]| bytes.iter().copied().map(char::from).collect::<String>();
    let versions = versions.map(|bytes| spelt(&bytes));
    let [old, new] = versions.each_ref().map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
    // A tab tells `patch` where a name with a space ends.
    let name = spelt(source.name().as_bytes()) + if source.name().contains(' ') { "\t" } else { "" };
    let changes = TextDiff::configure().timeout(DIFF_TIME).newline_terminated(true).diff_slices(&old, &new);
    changes.unified_diff().header(&name, &name).to_string().chars().map(|byte| byte as u8).collect()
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
    let (folder, fill) = (path.parent().unwrap_or(&path), |file: &File| fill(file, &new, &metadata));
    let whole = named_when_whole(folder, fill).or_else(|_| {
        let file = NamedTempFile::new_in(folder)?;
        fill(file.as_file()).map(|()| file.into_temp_path())
    })?;
    whole.persist(&path).map_err(|failure| failure.error)
}

fn fill(mut file: &File, bytes: &[u8], old: &Metadata) -> io::Result<()> {
    file.write_all(bytes)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only the superuser may give a file away; for anyone else it becomes their own.
        let _ = fchown(file, Some(old.uid()), Some(old.gid())).or_else(|_| fchown(file, None, Some(old.gid())));
    }
    file.set_permissions(old.permissions())?;
    file.sync_all()
}

/// A file that has no name while it is written, so that a process which is killed then leaves nothing behind.
#[cfg(target_os = "linux")]
fn named_when_whole(folder: &Path, fill: impl Fn(&File) -> io::Result<()>) -> io::Result<TempPath> {
    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};
    use std::os::fd::AsRawFd;
    let file = File::from(open(folder, OFlags::TMPFILE | OFlags::WRONLY, Mode::RUSR | Mode::WUSR)?);
    fill(&file)?;
    let own = format!("/proc/self/fd/{}", file.as_raw_fd());
    let link = |name: &Path| Ok(linkat(CWD, own.as_str(), CWD, name, AtFlags::SYMLINK_FOLLOW)?);
    Ok(tempfile::Builder::new().make_in(folder, link)?.into_temp_path())
}

#[cfg(not(target_os = "linux"))]
fn named_when_whole(_: &Path, _: impl Fn(&File) -> io::Result<()>) -> io::Result<TempPath> {
    Err(io::ErrorKind::Unsupported.into())
}
