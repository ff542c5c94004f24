//! From one source to its syntax, and the modules that it asks for.

use super::{Import, Loader, Supplied};
use crate::resolve::module_name;
use crate::tree::Dialect;
use strictly_base::Symbol;
use strictly_base::literals::Literals;
use strictly_base::text::{Source, Span};
use strictly_syntax::ast::{self, Item, Origin};
use strictly_syntax::preprocess::{Code, Extension, Language, may_need_magic_hash, may_need_preprocessor, preprocess};
use strictly_syntax::{Extent, parse_module};

pub struct Read {
    pub code: Code,
    pub syntax: ast::Module,
    pub name: Symbol,
    /// Unless it is imported by name.
    pub prelude: Option<ast::Import>,
}

impl Read {
    pub fn new(code: Code, syntax: ast::Module, literals: &mut Literals) -> Read {
        let header =
            syntax.items.iter().find_map(|item| if let Item::Header(name, _) = item { Some(*name) } else { None });
        let (name, prelude) = (header.unwrap_or(Symbol::new("Main").into()), Symbol::new("Prelude").into());
        let is_implied =
            code.language.has(Extension::ImplicitPrelude) && !imports(&syntax).any(|import| import.module == prelude);
        let (span, qualified, alias, hiding, names): (Span, _, _, _, _) = Default::default();
        let import = ast::Import { module: prelude, span, origin: Origin::Search, qualified, alias, hiding, names };
        Read { code, syntax, name: module_name(name), prelude: is_implied.then_some(import) }
    }

    pub fn imports(&self) -> impl Iterator<Item = &ast::Import> {
        imports(&self.syntax).chain(&self.prelude)
    }
}

pub fn imports(syntax: &ast::Module) -> impl Iterator<Item = &ast::Import> {
    syntax.items.iter().filter_map(|item| if let Item::Import(import) = item { Some(&**import) } else { None })
}

/// Whether the import may be of one of the program's own modules.
pub fn is_searched(import: &ast::Import, literals: &Literals) -> bool {
    // This is how the modules under a program's own Prelude say that they do without it.
    let is_empty = !import.hiding && import.names.as_ref().is_some_and(|names| names.is_empty());
    if is_empty && import.module.module.is_none() && import.module.base.text() == "Prelude" {
        return false;
    }
    match import.origin {
        Origin::Package(name) => literals[name].iter().map(|letter| letter.char()).eq("this".chars().map(Some)),
        origin => origin == Origin::Search,
    }
}

/// The C preprocessor runs where it is asked for, and where the source cannot be read without it.
pub fn read(
    source: &Source,
    dialect: Dialect,
    extent: Extent,
    literals: &mut Literals,
    supplied: &mut Supplied,
    loader: &mut dyn Loader,
) -> Read {
    let mut attempt =
        |forced| match preprocess(source, forced, &mut |path, includer| supplied.include(loader, path, includer)) {
            Ok(mut code) => {
                if dialect == Dialect::Unboxed && may_need_magic_hash(&code) {
                    code.language.apply("MagicHash");
                }
                let syntax = parse_module(code.text(), dialect.reading(&code), extent, literals);
                (code, syntax)
            }
            Err(problem) => (
                Code::plain(source.clone(), Language::default()),
                ast::Module { problems: vec![problem], ..Default::default() },
            ),
        };
    let faults = |syntax: &ast::Module| {
        syntax.problems.len() + syntax.items.iter().filter(|item| matches!(item, Item::Broken(_))).count()
    };
    let (mut code, mut syntax) = attempt(false);
    if faults(&syntax) > 0 && may_need_preprocessor(&code) {
        let second = attempt(true);
        if faults(&second.1) < faults(&syntax)
            || code.text().lines().any(|line| strictly_base::text::directive(line).is_some())
                && !second.1.problems.is_empty()
        {
            (code, syntax) = second;
        }
    }
    Read::new(code, syntax, literals)
}

/// The program's own modules that `source` imports. Only its header is parsed.
pub fn imported_sources(source: &Source, supplied: &mut Supplied, loader: &mut dyn Loader) -> Vec<Source> {
    let mut literals = Literals::default();
    let header = read(source, Dialect::Haskell, Extent::Imports, &mut literals, supplied, loader);
    let mut found = Vec::new();
    for import in header.imports() {
        let module = module_name(import.module);
        let request = Import { module: module.text(), importer: source, importer_module: header.name.text() };
        found
            .extend(is_searched(import, &literals).then(|| supplied.import(loader, &request).ok()).flatten().flatten());
    }
    found
}
