//! The components of a package, from the entries of its description and the plan of its project.

use super::conditions::{Chooser, Flags};
use super::entries::{Entry, Fault, value};
use super::fields::{Component, strangeness};
use super::plan::Plan;
use super::settings::{Library, Settings};
use hashbrown::HashMap;
use itertools::Itertools;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use strictly_base::clipped;

#[derive(Default)]
pub struct Package {
    /// Those that it declares, at their defaults.
    pub flags: Flags,
    components: Vec<Placed>,
}

/// A component whose paths are absolute.
struct Placed {
    is_library: bool,
    files: Vec<PathBuf>,
    settings: Rc<Settings>,
}

/// How surely a file belongs to a component. The fields count in their order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Claim {
    pub is_listed: bool,
    folder_length: usize,
    is_library: bool,
}

impl Package {
    pub fn new(entries: &[Entry], folder: &Path, plan: &Plan) -> Result<Package, Fault> {
        let is_flat = entries.iter().all(|entry| entry.body.is_none())
            && value(entries, "exposed-modules").or(value(entries, "executable")).is_some();
        let entries = &if is_flat { with_sections(entries) } else { entries.to_vec() };
        let name = value(entries, "name").unwrap_or_default();
        let declared =
            entries.iter().filter(|entry| entry.name == "flag").filter_map(|entry| Some((entry, entry.body.as_ref()?)));
        let default = |(entry, body): (&Entry, &Vec<Entry>)| {
            let is_on = value(body, "default").unwrap_or("true").to_lowercase().parse();
            Ok((
                entry.text.to_lowercase(),
                is_on.map_err(|_| entry.fault("this flag's default is neither True nor False".into()))?,
            ))
        };
        let flags: Flags = declared.map(default).collect::<Result<_, _>>()?;
        let mut chooser =
            Chooser { ghc: plan.ghc.clone(), flags: flags.clone(), common: Some(HashMap::new()), ..Chooser::default() };
        chooser.flags.extend(plan.flags_of(name).filter(|(flag, _)| flags.contains_key(flag)));
        let (mut found, mut distrust) = (Vec::new(), plan.distrust.clone());
        for entry in entries {
            match (&*entry.name, &entry.body) {
                ("common", Some(body)) => _ = chooser.common.get_or_insert_default().insert(&entry.text, body),
                ("library" | "executable" | "test-suite" | "benchmark" | "foreign-library", Some(body)) => {
                    let own = if entry.text.is_empty() { name } else { entry.text.trim_matches('"') };
                    let mut component =
                        Component { library: (entry.name == "library").then(|| own.into()), ..Component::default() };
                    let mut chosen = Vec::new();
                    chooser.choose(body, 0, &mut chosen)?;
                    chosen
                        .into_iter()
                        .try_for_each(|entry| refuse_stray(entry).and_then(|()| component.set(entry, name)))?;
                    component.settings.build().guess = chooser.guess.take().or(plan.guess.clone());
                    found.push(finished(component, name, folder, plan));
                }
                ("flag" | "source-repository" | "custom-setup", Some(_)) => {}
                _ => distrust = refuse_stray(entry).map(|()| distrust.or(strangeness(entry)))?,
            }
        }
        if found.is_empty() {
            let line = entries.last().map_or(1, |entry| entry.line);
            return Err(Fault { line, message: "it ends with no library, executable, test suite or benchmark".into() });
        }
        let library = |one: &Component| {
            Some(Library { name: one.library.clone()?, source_folders: one.settings.source_folders.clone() })
        };
        let libraries: Rc<[Library]> = found.iter().filter_map(library).collect();
        let placed = |Component { library, mut settings, files, .. }| {
            settings.libraries = libraries.clone();
            distrust.iter().for_each(|cause| settings.distrust(cause.clone()));
            Placed { is_library: library.is_some(), files, settings: Rc::new(settings) }
        };
        Ok(Package { flags, components: found.into_iter().map(placed).collect() })
    }

    /// Those of its first component.
    pub fn only_settings(&self) -> Option<Rc<Settings>> {
        self.components.first().map(|one| one.settings.clone())
    }

    /// Those of the component that has the best claim to a file. None if it is under no source folder.
    pub fn settings(&self, file: &Path) -> Option<(Claim, Rc<Settings>)> {
        let claims = self.components.iter().rev().flat_map(|one| {
            one.settings.source_folders.iter().filter_map(move |folder| {
                let is_listed = one.files.contains(&file.strip_prefix(folder).ok()?.with_extension(""));
                Some((Claim { is_listed, folder_length: folder.as_os_str().len(), is_library: one.is_library }, one))
            })
        });
        claims.max_by_key(|&(claim, _)| claim).map(|(claim, one)| (claim, one.settings.clone()))
    }
}

/// A word alone on its line reads as an empty section. It is what a file that is cut short may end in.
fn refuse_stray(entry: &Entry) -> Result<(), Fault> {
    if entry.body.as_ref().is_some_and(Vec::is_empty) {
        return Err(entry.fault(format!("`{}` is neither a field nor a section", clipped(&entry.name, 40))));
    }
    Ok(())
}

/// The oldest descriptions have no sections: the library's fields come first, and `executable:` starts each program's.
fn with_sections(fields: &[Entry]) -> Vec<Entry> {
    let shared = || fields.iter().take_while(|one| one.name != "executable").filter(|one| one.name == "build-depends");
    let section = |chunk: &[Entry]| match chunk {
        [first, rest @ ..] if first.name == "executable" => {
            Entry { body: Some(shared().cloned().chain(rest.to_vec()).collect()), ..first.clone() }
        }
        _ => Entry::section(1, "library", "", chunk.to_vec()),
    };
    let name = fields.iter().filter(|one| one.name == "name").cloned();
    name.chain(fields.chunk_by(|_, next| next.name != "executable").map(section)).collect()
}

/// Adds what Cabal and the plan supply, and makes the paths absolute.
fn finished(mut component: Component, package: &str, folder: &Path, plan: &Plan) -> Component {
    let settings = &mut component.settings;
    // Cabal drops the repeats of an extension, at times the first and at times the last.
    let last_words = |names: Vec<&String>| {
        names
            .into_iter()
            .map(|name| (name.trim_start_matches("No").to_owned(), name.clone()))
            .collect::<HashMap<_, _>>()
    };
    if last_words(settings.extensions.iter().collect()) != last_words(settings.extensions.iter().unique().collect()) {
        settings.distrust("an extension that its package turns on and off, and names again,".into());
    }
    // Cabal's default is Haskell 98. Before 9.2 GHC's own is as good, and reads more programs.
    let default = plan.ghc.as_ref().filter(|ghc| ghc.defaults_to_ghc2021()).map(|_| "Haskell98".to_owned());
    settings.extensions.splice(..0, component.language.clone().or(default));
    settings.source_folders.extend(settings.source_folders.is_empty().then(PathBuf::new));
    settings.follow(&component.options);
    settings.follow(&plan.options_of(package));
    for path in settings.source_folders.iter_mut().chain(&mut settings.include_folders) {
        let joined = folder.join(&path);
        *path = joined.canonicalize().unwrap_or(joined);
    }
    let build = settings.build();
    build.ghc = plan.ghc.clone();
    build.dependencies.iter_mut().for_each(|(name, one)| one.exact = plan.versions.get(name).cloned());
    component
}
