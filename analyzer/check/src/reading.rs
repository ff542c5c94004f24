//! From one source to its syntax, and the modules that it asks for.

use crate::resolve::module_name;
use crate::tree::Dialect;
use itertools::Itertools;
use std::sync::Arc;
use strictly_base::{Literals, Problem, Source, Span, Symbol, TextId, directive};
use strictly_syntax::ast::{self, Import, Item, Origin};
use strictly_syntax::parse_module;
use strictly_syntax::preprocess::{Code, Extension, Includes, Language, may_need_preprocessor, preprocess};

/// The code of a source, or why the preprocessor gave none.
#[derive(Clone)]
pub(crate) struct Text {
    pub code: Arc<Code>,
    failure: Option<Problem>,
}

/// A source with all that it includes, so that the rest of its reading needs no other file.
pub struct Prepared {
    asked: Text,
    /// After the C preprocessor, if the source has traces of it and does not ask for it.
    forced: Option<Text>,
}

/// What is kept of a source between checks.
pub struct Header {
    pub(crate) text: Text,
    pub name: Symbol,
    pub requests: Vec<Request>,
}

pub struct Parsed {
    pub(crate) syntax: ast::Module,
    pub(crate) literals: Literals,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Request {
    pub module: Symbol,
    pub reach: Reach,
}

/// Where an imported module may be.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Reach {
    /// Among the program's own, or else built in.
    Anywhere,
    BuiltIn,
    /// Built in, if it is of this package.
    Package(Symbol),
    /// The import is of a boot file, whose names are unknown.
    Nowhere,
}

impl Prepared {
    pub fn new(source: &Source, includes: &mut Includes) -> Prepared {
        let mut text = |is_forced| match preprocess(source, is_forced, includes) {
            Ok(code) => Text { code: code.into(), failure: None },
            Err(problem) => {
                Text { code: Code::plain(source.clone(), Language::default()).into(), failure: Some(problem) }
            }
        };
        let asked = text(false);
        Prepared { forced: may_need_preprocessor(&asked.code).then(|| text(true)), asked }
    }

    /// Parses in the first dialect. The C preprocessor counts where the source cannot be read without it.
    pub fn parse(self) -> (Header, Parsed) {
        let (dialect, mut text) = (Dialect::first(&self.asked.code.source), self.asked);
        let mut parsed = text.parse(dialect);
        if let Some(forced) = self.forced.filter(|_| parsed.faults() > 0) {
            let (second, has_directive) =
                (forced.parse(dialect), text.code.text().lines().any(|line| directive(line).is_some()));
            if second.faults() < parsed.faults() || has_directive && !second.syntax.problems.is_empty() {
                (text, parsed) = (forced, second);
            }
        }
        let prelude = parsed.implied_prelude(&text.code);
        let requests = parsed.imports().chain(&prelude).map(|import| parsed.request(import)).unique().collect();
        (Header { name: parsed.name(), text, requests }, parsed)
    }
}

impl Text {
    pub fn parse(&self, dialect: Dialect) -> Parsed {
        let mut literals = Literals::default();
        let syntax = match &self.failure {
            Some(problem) => ast::Module { problems: vec![problem.clone()], ..ast::Module::default() },
            None => parse_module(self.code.text(), dialect.reading(&self.code), &mut literals),
        };
        Parsed { syntax, literals }
    }

    pub fn with_extension(&self, name: &str) -> Text {
        let mut text = self.clone();
        Arc::make_mut(&mut text.code).language.apply(name);
        text
    }
}

impl Parsed {
    fn faults(&self) -> usize {
        self.syntax.problems.len() + self.syntax.items.iter().filter(|item| matches!(item, Item::Broken(_))).count()
    }

    pub(crate) fn name(&self) -> Symbol {
        let header = |item: &Item| if let Item::Header(name, _) = item { Some(module_name(*name)) } else { None };
        self.syntax.items.iter().find_map(header).unwrap_or_else(|| Symbol::new("Main"))
    }

    pub(crate) fn imports(&self) -> impl Iterator<Item = &Import> {
        self.syntax.items.iter().filter_map(|item| if let Item::Import(import) = item { Some(&**import) } else { None })
    }

    /// Unless it is imported by name.
    pub(crate) fn implied_prelude(&self, code: &Code) -> Option<Import> {
        let module = Symbol::new("Prelude").into();
        let is_implied =
            code.language.has(Extension::ImplicitPrelude) && !self.imports().any(|one| one.module == module);
        is_implied.then_some(Import {
            module,
            span: Span::default(),
            origin: Origin::Search,
            qualified: false,
            alias: None,
            hiding: false,
            names: None,
        })
    }

    pub(crate) fn request(&self, import: &Import) -> Request {
        let module = module_name(import.module);
        // A program's own Prelude rests on ours, and an empty list is how the modules under it do without it.
        let is_empty = !import.hiding && import.names.as_ref().is_some_and(Vec::is_empty);
        let is_ours = module.text() == "Prelude" && (is_empty || self.name() == module);
        let package = |name: TextId| self.literals[name].iter().filter_map(|letter| letter.char()).collect::<String>();
        let reach = match import.origin {
            Origin::BootFile => Reach::Nowhere,
            Origin::Package(name) if package(name) != "this" => Reach::Package(Symbol::new(&package(name))),
            _ if is_ours => Reach::BuiltIn,
            _ => Reach::Anywhere,
        };
        Request { module, reach }
    }
}
