//! GHC's builds and runs, each made once. Failures are not kept, as they may be the machine's.

use super::cache::{Cache, Digest};
use crate::corpus::{Input, Launch};
use crate::error::{Error, Result};
use crate::measure::{Attempt, Gap};
use crate::output::files::Scratch;
use crate::tools::ghc::executable::{self, Executable, Heap, Level, RUNTIME};
use crate::tools::{Sources, Tool};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::Path;
use walkdir::WalkDir;

#[derive(Clone, Serialize, Deserialize)]
pub struct Run {
    pub heap: Heap,
    /// Of both output streams, and the files left in the working directory.
    pub output: Digest,
}

pub struct Workshop<'a> {
    pub ghc: Option<&'a Tool>,
    pub cache: Cache,
}

fn dump_key(ghc: &Tool, sources: &Sources) -> Digest {
    Digest::of(&("dump", &ghc.version, sources))
}

impl Workshop<'_> {
    /// The types and signatures that GHC prints under `-O`. A run of the same sources has them already.
    pub fn dump(&self, sources: &Sources) -> Result<Attempt<String>> {
        let Some(ghc) = self.ghc else { return Ok(Attempt::Missing(Gap::Absent)) };
        let key = dump_key(ghc, sources);
        if let Some(dump) = self.cache.get(&key) {
            return Ok(Attempt::Measured(dump));
        }
        let dump = executable::dump(ghc, sources)?;
        dump.iter().try_for_each(|dump| self.cache.put(&key, dump))?;
        Ok(dump.into())
    }

    pub fn run(&self, sources: &Sources, level: Level, launch: &Launch) -> Result<Attempt<Run>> {
        let Some(ghc) = self.ghc else { return Ok(Attempt::Missing(Gap::Absent)) };
        let (input, data) = (input(launch)?, data(launch)?);
        let given = (&launch.arguments, Digest::of_bytes(&input), digests(&data));
        let key = Digest::of(&("run", &ghc.version, sources, level.flags(), RUNTIME, given));
        if let Some(run) = self.cache.get(&key) {
            return Ok(Attempt::Measured(run));
        }
        let executable = match Executable::build(ghc, sources, level)? {
            Ok(executable) => executable,
            Err(gap) => return Ok(Attempt::Missing(gap)),
        };
        if level == Level::Optimised {
            self.cache.put(&dump_key(ghc, sources), &executable.dump)?;
        }
        let (folder, aside) = (Scratch::new()?, Scratch::new()?);
        data.iter().try_for_each(|(name, bytes)| folder.write(name, bytes).map(drop))?;
        let input = aside.write("input", input)?;
        let input = File::open(&input).map_err(|cause| Error::io("read", &input, cause))?;
        let ran = executable.run(&launch.arguments, input, folder.path())?;
        let left = digests(&files_under(folder.path(), folder.path())?);
        let run = ran.map(|(heap, printed)| Run {
            heap,
            output: Digest::of(&(Digest::of_bytes(&printed.out), Digest::of_bytes(&printed.err), left)),
        });
        run.iter().try_for_each(|run| self.cache.put(&key, run))?;
        Ok(run.into())
    }
}

type Files = BTreeMap<String, Vec<u8>>;

fn read(path: &Path) -> Result<Vec<u8>> {
    if !path.is_file() {
        return Err(Error::io("read", path, "it is not a regular file"));
    }
    fs::read(path).map_err(|cause| Error::io("read", path, cause))
}

fn input(launch: &Launch) -> Result<Vec<u8>> {
    match &launch.input {
        Input::Text(text) => Ok(text.clone().into()),
        Input::File(path) => read(path),
    }
}

fn data(launch: &Launch) -> Result<Files> {
    let mut all = Files::new();
    for path in &launch.data {
        // One that ends in `..` has no name, and gives its contents.
        all.extend(files_under(path, path.parent().filter(|_| path.file_name().is_some()).unwrap_or(path))?);
    }
    Ok(all)
}

/// Named from `base`.
fn files_under(path: &Path, base: &Path) -> Result<Files> {
    let mut files = Files::new();
    for entry in WalkDir::new(path).follow_links(true) {
        let file = entry.map_err(|cause| Error::io("read", path, cause))?.into_path();
        if let (true, Ok(name)) = (file.is_file(), file.strip_prefix(base)) {
            files.insert(name.to_string_lossy().into_owned(), read(&file)?);
        }
    }
    Ok(files)
}

fn digests(files: &Files) -> Vec<(String, Digest)> {
    files.iter().map(|(name, bytes)| (name.clone(), Digest::of_bytes(bytes))).collect()
}
