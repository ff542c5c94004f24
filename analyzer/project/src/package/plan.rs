//! What the project around a package settles: the compiler, versions, flags and further options.

use super::cabal;
use super::conditions::{Chooser, assignment};
use super::entries::{DEEPEST, Entry, outside_brackets, tokens};
use super::yaml;
use hashbrown::HashMap;
use serde_json::Value;
use std::path::Path;
use strictly_base::{Version, clipped};

/// Stands for a package's name where all are meant.
const ALL: &str = "*";

/// What the user asks for, which counts above any file.
#[derive(Default)]
pub struct Choices {
    pub ghc: Option<Version>,
    /// By their names in lower case.
    pub flags: Vec<(String, bool)>,
}

#[derive(Clone, Default)]
pub struct Plan {
    pub ghc: Option<Version>,
    pub versions: HashMap<String, Version>,
    pub distrust: Option<String>,
    pub guess: Option<String>,
    /// Each with the package that it is for. Later ones count.
    flags: Vec<(String, (String, bool))>,
    options: Vec<(String, Vec<String>)>,
    /// As it is written, such as `ghc-9.6.7`.
    compiler: Option<String>,
    files_read: usize,
}

impl Plan {
    /// For the package in `folder`, from the nearest project file.
    pub fn find(folder: &Path, choices: &Choices) -> Result<Plan, String> {
        let has = |name: &str| folder.ancestors().find(|above| above.join(name).is_file());
        let root = has("cabal.project").unwrap_or(folder);
        let mut plan = Plan { ghc: choices.ghc.clone(), ..Plan::default() };
        let built_file = root.join("dist-newstyle/cache/plan.json");
        let built = std::fs::read(&built_file).ok();
        let built: Option<Value> = built
            .map(|bytes| serde_json::from_slice(&bytes))
            .transpose()
            .map_err(|error| format!("cannot read {}: {error}", built_file.display()))?;
        if let Some(built) = &built {
            plan.compiler = built["compiler-id"].as_str().map(String::from);
            // A plan for another compiler has other versions.
            if plan.ghc.is_none() || plan.ghc == plan.named_ghc() {
                plan.follow_built(built);
            }
            plan.ghc = plan.ghc.take().or(plan.named_ghc());
        }
        let files = ["cabal.project", "cabal.project.freeze", "cabal.project.local"].map(|name| root.join(name));
        for file in files.iter().filter(|file| file.is_file()) {
            plan.follow(&cabal::read(file)?, file)?;
        }
        if let Some(above) = has("stack.yaml").filter(|_| built.is_none() && plan.files_read == 0) {
            plan.follow_stack(&above.join("stack.yaml"))?;
        }
        Ok(plan.chosen(choices))
    }

    /// For a script, from the entries of its `{- project:` block.
    pub fn of_script(entries: &[Entry], file: &Path, choices: &Choices) -> Result<Plan, String> {
        let mut plan = Plan { ghc: choices.ghc.clone(), ..Plan::default() };
        plan.follow(entries, file).map(|()| plan.chosen(choices))
    }

    pub fn flags_of(&self, package: &str) -> impl Iterator<Item = (String, bool)> {
        self.flags.iter().filter(move |(name, _)| name == package || name == ALL).map(|(_, flag)| flag.clone())
    }

    pub fn options_of(&self, package: &str) -> Vec<String> {
        self.options
            .iter()
            .filter(|(name, _)| name == package || name == ALL)
            .flat_map(|(_, options)| options.clone())
            .collect()
    }

    fn named_ghc(&self) -> Option<Version> {
        self.written_ghc()?.supported_ghc()
    }

    /// A path such as `/opt/ghc/9.6.7/bin/ghc` names one too.
    fn written_ghc(&self) -> Option<Version> {
        self.compiler.as_ref()?.rsplit(['-', '/']).filter(|part| part.contains('.')).find_map(|part| part.parse().ok())
    }

    fn chosen(mut self, choices: &Choices) -> Plan {
        self.flags.extend(choices.flags.iter().map(|flag| (ALL.into(), flag.clone())));
        self.ghc = self.ghc.take().or(self.named_ghc());
        if let (None, Some(version)) = (&self.ghc, self.written_ghc()) {
            self.distrust = Some(format!("GHC {version}, for which --ghc can name a supported one,"));
        }
        self
    }

    fn follow_built(&mut self, built: &Value) {
        for unit in built["install-plan"].as_array().into_iter().flatten() {
            let Some(name) = unit["pkg-name"].as_str() else { continue };
            self.versions
                .extend(unit["pkg-version"].as_str().and_then(|text| Some((name.to_owned(), text.parse().ok()?))));
            let flags = unit["flags"].as_object().into_iter().flatten();
            self.flags.extend(
                flags.filter_map(|(flag, is_on)| Some((name.to_owned(), (flag.to_lowercase(), is_on.as_bool()?)))),
            );
        }
    }

    /// Follows the entries of a project file. Those that are not named here bear on where and how code is built alone.
    fn follow(&mut self, entries: &[Entry], file: &Path) -> Result<(), String> {
        self.files_read += 1;
        self.compiler = super::entries::value(entries, "with-compiler").map(String::from).or(self.compiler.take());
        self.follow_for(ALL, entries, file)
    }

    fn follow_for(&mut self, package: &str, entries: &[Entry], file: &Path) -> Result<(), String> {
        let (mut chooser, mut chosen) =
            (Chooser { ghc: self.ghc.clone().or(self.named_ghc()), ..Chooser::default() }, Vec::new());
        chooser.choose(entries, 0, &mut chosen).map_err(|fault| fault.within(file))?;
        self.guess = self.guess.take().or(chooser.guess);
        for entry in chosen {
            let fault = |message: &str| entry.fault(message.into()).within(file);
            let words = || tokens(&entry.text, char::is_whitespace).ok_or_else(|| fault("a quotation is not closed"));
            match (&*entry.name, &entry.body) {
                ("package", Some(body)) => self.follow_for(&entry.text, body, file)?,
                ("program-options", Some(body)) => self.follow_for(ALL, body, file)?,
                ("ghc-options" | "ghc-option", None) => self.options.push((package.into(), words()?)),
                ("flags", None) => {
                    self.flags.extend(words()?.iter().map(|word| (package.into(), assignment(word.trim_matches(',')))))
                }
                ("constraints", None) => {
                    outside_brackets(&entry.text, ",").into_iter().for_each(|one| self.constrain(one.trim()))
                }
                // A snapshot holds versions alone, and a guess at one is warned of.
                ("import", None) if entry.text.contains("://") && entry.text.ends_with("/cabal.config") => {}
                ("import", None) if entry.text.contains("://") => {
                    self.distrust =
                        Some(format!("the project's import of {}, which is not fetched,", clipped(&entry.text, 60)))
                }
                ("import", None) if self.files_read > DEEPEST => {
                    return Err(fault("too many files are imported, as in a cycle"));
                }
                ("import", None) => {
                    let imported = file.with_file_name("").join(&entry.text);
                    self.follow(&cabal::read(&imported)?, &imported)?
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Follows `any.text ==2.1` or `text +simdutf -developer`.
    fn constrain(&mut self, constraint: &str) {
        let Some((name, rest)) = constraint.find([' ', '=']).map(|end| constraint.split_at(end)) else { return };
        let name = name.strip_prefix("any.").unwrap_or(name);
        match rest.trim().strip_prefix("==").and_then(|version| version.trim().parse().ok()) {
            Some(version) => _ = self.versions.entry_ref(name).or_insert(version),
            None => self.flags.extend(
                rest.split_whitespace()
                    .filter(|word| word.starts_with(['+', '-']))
                    .map(|word| (name.into(), assignment(word))),
            ),
        }
    }

    fn follow_stack(&mut self, file: &Path) -> Result<(), String> {
        let (_, project) = yaml::read(file)?;
        let compiler = ["compiler", "snapshot", "resolver"]
            .iter()
            .filter_map(|key| project[key].as_str())
            .find(|name| name.starts_with("ghc-"));
        self.compiler = compiler.map(String::from);
        for (package, options) in yaml::pairs(&project["ghc-options"]) {
            let words = options.as_str().unwrap_or_default().split_whitespace().map(String::from).collect();
            self.options.push((if package.starts_with('$') { ALL } else { package }.into(), words));
        }
        for (package, flags) in yaml::pairs(&project["flags"]) {
            self.flags.extend(
                yaml::pairs(flags)
                    .filter_map(|(flag, is_on)| Some((package.into(), (flag.to_lowercase(), is_on.as_bool()?)))),
            );
        }
        Ok(())
    }
}
