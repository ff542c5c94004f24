//! One program of a corpus: read, compiled and with its expectations resolved.

use super::expectation::{self, Expectation};
use super::format::Listing;
use super::search::Search;
use super::{GhcOptions, Group, Launch};
use crate::error::{Error, Place, Result};
use crate::family::Member;
use crate::names::Coverage;
use crate::yaml::{Document, Node};
use std::path::{Path, PathBuf};
use strictly::{Analysis, Diagnostics, Function, Module, Options, Program, RunOptions, Source};

const LONGEST_NAME: usize = 100;

pub struct Entry {
    pub name: String,
    pub description: String,
    pub tags: Vec<String>,
    pub citation: Option<String>,
    pub group: Group,
    /// Where a real program was taken from, in its user's words.
    pub origin: Option<String>,
    pub place: Place,
    /// The program's own file, unless it is inline or generated.
    pub file: Option<PathBuf>,
    pub module: Module,
    pub search: Search,
    pub program: Program,
    /// An expression whose evaluation stands for a use of the program.
    pub run: Option<String>,
    pub expectations: Vec<Expectation>,
    pub launch: Launch,
    pub ghc_options: GhcOptions,
}

impl Entry {
    /// A program that no listing describes.
    pub(super) fn found(name: &str, file: &Path, module: Module, search: &Search) -> Result<Entry, Diagnostics> {
        let program = module.whole_program()?;
        Ok(Entry { file: Some(file.into()), ..Entry::bare(name.into(), Place::new(file, 1), module, program, search) })
    }

    fn bare(name: String, place: Place, module: Module, program: Program, search: &Search) -> Entry {
        Entry {
            name,
            description: String::new(),
            tags: Vec::new(),
            citation: None,
            group: Group::Real,
            origin: None,
            place,
            file: None,
            module,
            search: search.clone(),
            program,
            run: None,
            expectations: Vec::new(),
            launch: Launch::default(),
            ghc_options: GhcOptions::default(),
        }
    }

    pub(super) fn listed(
        listing: Listing,
        origin: Option<&str>,
        coverage: Coverage,
        node: Node,
        search: &Search,
    ) -> Result<Entry> {
        let place = node.key("name").place();
        let name = &listing.name;
        if name.trim().is_empty() || name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
            return Err(place.error(format!("a name has 1 to {LONGEST_NAME} characters, on one line")));
        }
        let beside = |path: &Path| beside(&place.file, path);
        let file = listing.file.as_deref().map(beside);
        let module = module(&listing, file.as_deref(), node, search)?;
        let program = module.whole_program().map_err(|diagnostics| {
            let diagnostics =
                if listing.source.is_some() { relocated(module.source(), node) } else { None }.unwrap_or(diagnostics);
            Error::Failed(format!("{place}: the program `{name}` has errors\n{diagnostics}"))
        })?;
        if let Some(expression) = &listing.run {
            let refuse = |error| Error::Failed(format!("`run` has errors\n{error}")).at(&node.key("run").place());
            program.run(expression, &RunOptions::default().fuel(1)).map_err(refuse)?;
        }
        let mut expectations = expectation::resolve(&listing.expect, node.key("expect"), &program, coverage)?;
        if let Some(path) = listing.expect_file.as_deref().map(beside) {
            let document = Document::read(&path).map_err(|error| error.at(&node.key("expect_file").place()))?;
            expectations.extend(expectation::resolve(&document.parse()?, document.root(), &program, coverage)?);
        }
        let launch = Launch::new(&listing, node, beside)?;
        let group = match (listing.family, origin) {
            (Some(_), _) => Group::Generated,
            (None, Some(_)) => Group::Real,
            (None, None) => Group::Written,
        };
        let Listing { name, description, tags, citation, run, ghc_options, .. } = listing;
        let (origin, bare) = (origin.map(str::to_owned), Entry::bare(name, place, module, program, search));
        Ok(Entry { description, tags, citation, group, origin, file, run, expectations, launch, ghc_options, ..bare })
    }

    /// Does all the front end's work on it once more.
    pub fn compile_again(&self) -> Result<Program, strictly::Error> {
        Ok(match &self.file {
            Some(file) => self.search.project(&self.ghc_options).module(file)?.whole_program()?,
            None => Program::compile(self.module.source())?,
        })
    }

    /// Whether GHC can be given it.
    pub fn is_haskell(&self) -> bool {
        let ending = self.file.as_ref().and_then(|file| file.extension());
        ending.is_some_and(|ending| ["hs", "lhs"].iter().any(|known| ending.eq_ignore_ascii_case(known)))
    }

    /// Whether it is Haskell with a `main` that is an action. A real one may hide that behind a synonym or an import.
    pub fn is_executable(&self) -> Result<bool> {
        if !self.is_haskell() {
            return Ok(false);
        }
        // Only the type is wanted, and it costs no steps.
        let listing = self.analyze(&Options::default().strictness_only(true).budget(1))?;
        let is_main =
            |main: &Function| main.arity() == 0 && (main.type_text().starts_with("IO") || self.group == Group::Real);
        let is_skipped = self.program.skipped().iter().any(|skipped| skipped.name == "main");
        Ok(is_skipped || listing.function("main").is_some_and(is_main))
    }

    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.iter().any(|own| own == tag)
    }

    pub fn analyze(&self, options: &Options) -> Result<Analysis> {
        self.program.analyze(options).map_err(|error| self.error(error))
    }

    pub fn error(&self, problem: impl std::fmt::Display) -> Error {
        self.place.error(format!("`{}`: {problem}", self.name))
    }
}

/// A path that a corpus file names. Backslashes separate too, so that a corpus written on Windows works anywhere.
fn beside(corpus_file: &Path, path: &Path) -> PathBuf {
    corpus_file.parent().unwrap_or(Path::new("")).join(path.to_string_lossy().replace('\\', "/"))
}

fn module(listing: &Listing, file: Option<&Path>, node: Node, search: &Search) -> Result<Module> {
    let alone = |source| {
        Module::check(&listing.ghc_options.applied(source, Source::extension, Source::define), &mut |_: &str| None)
    };
    match (&listing.source, file, listing.family) {
        (Some(text), None, None) => Ok(alone(Source::new("<source>", text))),
        (None, Some(path), None) => {
            search.module(path, &listing.ghc_options).map_err(|error| error.at(&node.key("file").place()))
        }
        (None, None, Some(family)) => Member::checked(family.name, family.size, family.order)
            .map(|member| alone(member.source()))
            .map_err(|problem| node.key("family").place().error(problem)),
        _ => Err(node.key("name").place().error("a program needs exactly one of `source`, `file` and `family`")),
    }
}

/// The errors of an inline program, with the name and line numbers of the corpus file.
fn relocated(source: &Source, node: Node) -> Option<Diagnostics> {
    let Place { file, line } = node.key("source").text_place();
    let padded = "\n".repeat(line.saturating_sub(1)) + source.text();
    Program::compile(&Source::new(&file.to_string_lossy(), &padded)).err()
}
