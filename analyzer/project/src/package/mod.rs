//! What a module's package, and the project around that, say about it.
//!
//! Every description is read into Cabal's `entries`. Its `conditions` choose among them, and the `fields` of each of
//! its `components` give the settings. A setting that is not understood goes to `Settings::distrust`.

mod cabal;
mod components;
mod conditions;
mod entries;
mod fields;
mod hpack;
mod plan;
mod ranges;
mod settings;
mod yaml;

pub use conditions::assignment;
pub use plan::Choices;
pub use settings::Settings;

use components::Package;
use entries::Entry;
use hashbrown::HashMap;
use plan::Plan;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// The nearest package above each folder that has been asked about.
pub struct Packages<'a> {
    choices: &'a Choices,
    above: HashMap<PathBuf, Result<Rc<Package>, String>>,
    /// For a file that no component claims.
    outside: Rc<Settings>,
}

impl<'a> Packages<'a> {
    pub fn new(choices: &'a Choices) -> Packages<'a> {
        let mut outside = Settings::default();
        outside.build().ghc = choices.ghc.clone();
        Packages { choices, above: HashMap::new(), outside: Rc::new(outside) }
    }

    /// `file` is an absolute path, unless the text has no place. The error says which description cannot be read.
    pub fn settings(&mut self, file: &Path, text: &str) -> Result<Rc<Settings>, String> {
        let claimed = self.above(file.parent().filter(|_| file.is_absolute()))?.settings(file);
        let script =
            if claimed.as_ref().is_some_and(|(claim, _)| claim.is_listed) { None } else { self.script(file, text)? };
        Ok(script.or(claimed.map(|(_, settings)| settings)).unwrap_or_else(|| self.outside.clone()))
    }

    /// A flag that the user has set and that no package so far declares.
    pub fn stray_flag(&self) -> Option<&str> {
        let is_declared = |flag: &str| self.above.values().flatten().any(|package| package.flags.contains_key(flag));
        self.choices.flags.iter().map(|(flag, _)| &**flag).find(|flag| !is_declared(flag))
    }

    /// A script is a package of one executable.
    fn script(&self, file: &Path, text: &str) -> Result<Option<Rc<Settings>>, String> {
        let block = |opening| cabal::script_block(text, opening).transpose().map_err(|fault| fault.within(file));
        let Some(fields) = block("{- cabal:")? else { return Ok(self.stack_script(text)) };
        let plan = Plan::of_script(&block("{- project:")?.unwrap_or_default(), file, self.choices)?;
        let body = [vec![Entry::field(1, "default-language", "Haskell2010")], fields].concat();
        let package = Package::new(&[Entry::section(1, "executable", "", body)], file.parent().unwrap_or(file), &plan);
        Ok(package.map_err(|fault| fault.within(file))?.only_settings())
    }

    /// Stack takes its arguments from the comment that a script starts with.
    fn stack_script(&self, text: &str) -> Option<Rc<Settings>> {
        let text = if text.starts_with("#!") { text.split_once('\n')?.1 } else { text };
        let comment = text
            .strip_prefix("--")
            .map(|rest| rest.lines().next())
            .or_else(|| Some(text.strip_prefix("{-")?.split("-}").next()))??;
        let mut words = comment.split_whitespace();
        let has_options = words.next() == Some("stack")
            && words.any(|word| word == "--" || word.starts_with("--ghc-options") || word.starts_with("-X"));
        has_options.then(|| {
            let mut settings = Settings::clone(&self.outside);
            settings.distrust("the options of its `stack` comment, which are not followed here,".into());
            Rc::new(settings)
        })
    }

    fn above(&mut self, folder: Option<&Path>) -> Result<Rc<Package>, String> {
        let Some(folder) = folder else { return Ok(Rc::default()) };
        if !self.above.contains_key(folder) {
            let found = match description(folder) {
                Some(file) => self.read(&file, folder),
                None => self.above(folder.parent()),
            };
            self.above.insert(folder.to_owned(), found);
        }
        self.above[folder].clone()
    }

    fn read(&self, file: &Path, folder: &Path) -> Result<Rc<Package>, String> {
        let entries = if file.ends_with("package.yaml") { hpack::read(file)? } else { cabal::read(file)? };
        Package::new(&entries, folder, &Plan::find(folder, self.choices)?)
            .map(Rc::new)
            .map_err(|fault| fault.within(file))
    }
}

/// A `.cabal` file comes first: where there are both, it is made from the other.
fn description(folder: &Path) -> Option<PathBuf> {
    let names = std::fs::read_dir(folder).ok()?.flatten().map(|entry| entry.file_name());
    let is_cabal =
        |name: &OsString| name.as_encoded_bytes().strip_suffix(b".cabal").is_some_and(|stem| !stem.is_empty());
    let found = names.filter(|name| (is_cabal(name) || name == "package.yaml") && folder.join(name).is_file());
    found.min_by_key(|name| (!is_cabal(name), name.clone())).map(|name| folder.join(name))
}
