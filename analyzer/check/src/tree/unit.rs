//! A module as a text: how it is read, what is in scope in it, and what is wrong with it.

use super::{DefId, Exports, Flaw, InstanceId, Kept, Manner, Scope, Term};
use std::sync::Arc;
use strictly_base::{Diagnostics, Few, Problem, Source, Span, Symbol};
use strictly_syntax::Reading;
use strictly_syntax::preprocess::{Code, Extension, Language};

/// A way to read a module. Each is tried only if those before it find errors, so valid Haskell keeps its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dialect {
    /// As GHC 9.0 reads it.
    Haskell,
    /// A module that imports GHC's primitives has MagicHash, which a makefile may turn on unseen.
    Unboxed,
    /// A module that names no language is GHC2021.
    Modern,
    /// `Int` is `Integer`, `Num` implies `Eq` and `Show`, and `λ` is a lambda.
    Relaxed,
    /// And there is no monomorphism restriction.
    Unrestricted,
}

impl Dialect {
    pub fn first(source: &Source) -> Dialect {
        if source.is_lambda_calculus() { Dialect::Relaxed } else { Dialect::Haskell }
    }

    pub fn is_relaxed(self) -> bool {
        self >= Dialect::Relaxed
    }

    pub fn reading(self, code: &Code) -> Reading<'_> {
        // In Haskell `if x = 0` and `Foo = 1` are slips, unless a lambda of a textbook shows otherwise.
        let has_lambda = |text: &str| text.contains(['λ', '𝜆']) || text.contains("\\lambda") || text.starts_with('\\');
        let is_textbook = self.is_relaxed() && (code.source.is_lambda_calculus() || has_lambda(code.text()));
        Reading {
            language: &code.language,
            is_guessed: code.source.is_guessed(),
            has_lambda_signs: self.is_relaxed(),
            is_textbook,
        }
    }
}

#[derive(Clone)]
pub struct Unit {
    pub name: Symbol,
    pub code: Arc<Code>,
    pub dialect: Dialect,
    /// The library or the front end wrote it.
    pub is_built_in: bool,
    pub scope: Arc<Scope>,
    pub exports: Exports,
    /// Something that it imports, however indirectly, is unknown or doubtful. An error may then be ours, so it only
    /// skips its declaration.
    pub is_tolerant: bool,
    /// Code that we cannot read may use any of its definitions.
    pub has_unread_code: bool,
    /// The types of its `default` declaration.
    pub defaults: Option<Kept<Few<Term>>>,
    /// What a relaxed dialect prints for its one type of integers.
    pub integer_name: Option<Symbol>,
    /// Its top-level definitions and methods, hidden ones too.
    pub defs: Vec<DefId>,
    pub instances: Vec<InstanceId>,
    pub errors: Vec<Problem>,
    /// Declarations other than definitions that are skipped.
    pub warnings: Vec<Problem>,
    /// Warnings of what is read, but may have been meant otherwise.
    pub doubts: Vec<Problem>,
    /// The warning that a Haskell file is read in another dialect.
    pub departure: Option<Problem>,
    /// The modules that it imports and that were not found.
    pub missing: Vec<(Symbol, Span)>,
}

/// The unit of code that has no text.
impl Default for Unit {
    fn default() -> Unit {
        let code = Arc::new(Code::plain(Source::new("", ""), Language::default()));
        Unit { is_built_in: true, ..Unit::new(Symbol::default(), code, Dialect::Haskell) }
    }
}

impl Unit {
    pub fn new(name: Symbol, code: Arc<Code>, dialect: Dialect) -> Unit {
        let is_tolerant = !code.language.is_plain() || !code.missing.is_empty();
        Unit {
            name,
            code,
            dialect,
            is_built_in: false,
            scope: Arc::default(),
            exports: Exports::default(),
            is_tolerant,
            has_unread_code: false,
            defaults: None,
            integer_name: None,
            defs: Vec::new(),
            instances: Vec::new(),
            errors: Vec::new(),
            warnings: Vec::new(),
            doubts: Vec::new(),
            departure: None,
            missing: Vec::new(),
        }
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.code.language.has(extension)
    }

    pub fn reading(&self) -> Reading<'_> {
        self.dialect.reading(&self.code)
    }

    pub fn manner(&self) -> Manner {
        Manner {
            is_doubtful: self.is_tolerant || !self.errors.is_empty(),
            may_bundle: !self.code.language.doubtful.is_empty(),
            is_relaxed: self.dialect.is_relaxed(),
            has_selectors: self.has(Extension::FieldSelectors),
            integer_name: self.integer_name.filter(|_| !self.is_built_in),
        }
    }

    pub fn diagnosed_errors(&self) -> Option<Diagnostics> {
        (!self.errors.is_empty()).then(|| self.code.diagnostics(self.errors.iter().cloned()))
    }

    /// What `problem` does to the declaration that it is in. An error is recorded.
    pub fn flaw(&mut self, problem: Problem) -> Flaw {
        if self.is_tolerant || self.is_built_in || problem.is_limit {
            return Flaw::Skipped(Box::new(problem));
        }
        self.errors.push(problem);
        Flaw::Broken
    }
}
