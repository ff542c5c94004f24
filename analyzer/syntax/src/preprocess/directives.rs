//! The C preprocessor's pass over a file: conditionals, definitions and included files.

use super::code::Piece;
use super::conditions::Judge;
use super::macros::{Macros, Part, Refusal, comment, continuation, split_name};
use super::pragmas::Definition;
use super::predefined;
use strictly_base::{Build, Limit, Problem, Source, Span, Version, clipped, deep, directive};

/// Finds the file that a source includes by this name, or says why it cannot be read.
pub type Includes<'a> = dyn FnMut(&str, &Source) -> Result<Option<Source>, String> + 'a;

#[derive(Default)]
pub struct Output {
    pub text: String,
    pub pieces: Vec<Piece>,
    pub missing: Vec<(String, Span)>,
    pub guess: Option<Problem>,
}

/// An `#if` that is open.
struct Conditional {
    span: Span,
    is_active: bool,
    /// No later branch can be taken.
    is_decided: bool,
    has_else: bool,
}

struct Preprocessor<'a, 'i> {
    macros: Macros,
    build: &'a Build,
    includes: &'a mut Includes<'i>,
    output: Output,
    /// The outermost `#include` that is being followed, and how many are.
    inside: Option<(Span, usize)>,
}

pub fn run(source: &Source, text: &str, in_pragmas: &[Definition], includes: &mut Includes) -> Result<Output, Problem> {
    let mut macros = Macros::default();
    let (build, ghc) = (&*source.build, source.build.ghc());
    let packages = build.dependencies.keys().map(String::as_str).chain(["base"]);
    let versions = packages
        .filter_map(|name| Some(format!("VERSION_{} \"{}\"", name.replace('-', "_"), build.version(&ghc, name)?)));
    let given = source.macros().iter().map(|(name, value)| format!("{name} {value}"));
    let define = |macros: &mut Macros, definition: String| {
        macros.define(&definition).map_err(|_| Problem::whole(format!("`{}` defines no macro", definition.trim())))
    };
    for definition in
        predefined::PLATFORM.map(String::from).into_iter().chain(predefined::of_ghc(&ghc)).chain(versions).chain(given)
    {
        define(&mut macros, definition)?;
    }
    for (name, value) in in_pragmas {
        match value {
            Some(value) => define(&mut macros, format!("{name} {value}"))?,
            None => macros.undefine(name),
        }
    }
    let output = Output { text: String::with_capacity(text.len()), ..Output::default() };
    let mut preprocessor = Preprocessor { macros, build, includes, output, inside: None };
    preprocessor.file(source, text)?;
    Ok(preprocessor.output)
}

impl Preprocessor<'_, '_> {
    fn problem(&self, source: &Source, span: Span, refusal: Refusal) -> Problem {
        match self.inside {
            Some((include, _)) => Problem::error(include, format!("in {}: {refusal}", source.name())),
            None => Problem::error(span, refusal),
        }
    }

    fn put(&mut self, text: &str, written: Span, is_copy: bool) {
        let (written, is_copy) = self.inside.map_or((written, is_copy), |(include, _)| (include, false));
        let start = self.output.text.len();
        let continues = |last: &Piece| match (last.is_copy, is_copy) {
            (true, true) => last.written.start() + start - last.start == written.start(),
            (false, false) => last.written == written,
            _ => false,
        };
        if !text.is_empty() && !self.output.pieces.last().is_some_and(continues) {
            self.output.pieces.push(Piece { start, written, is_copy });
        }
        self.output.text += text;
    }

    fn file(&mut self, source: &Source, text: &str) -> Result<(), Problem> {
        let (mut at, mut open, mut quote) = (0, Vec::<Conditional>::new(), None);
        let mut starts_line = true;
        while at < text.len() {
            let (rest, is_active) = (&text[at..], open.last().is_none_or(|last| last.is_active));
            let line = (starts_line && rest.starts_with('#')).then(|| logical_line(rest));
            let length = match line.as_ref().and_then(|(line, length)| Some((directive(line)?, *length))) {
                Some(((word, argument), length)) => {
                    let span = Span::new(at, at + length);
                    if word == "include" && is_active {
                        self.include(source, argument, span)?;
                    } else {
                        self.directive(word, argument, span, &mut open)
                            .map_err(|why| self.problem(source, span, why))?;
                    }
                    length
                }
                None if !is_active => rest.find(['\n', '\r']).map_or(rest.len(), |end| end + 1),
                None => {
                    let name = Span::new(at, at + split_name(rest).0.len());
                    match self.macros.next(rest, &mut quote).map_err(|why| self.problem(source, name, why))? {
                        Part::Copied(length) => {
                            self.put(&rest[..length], Span::new(at, at + length), true);
                            length
                        }
                        Part::Replaced(length, replacement) => {
                            self.put(&replacement, Span::new(at, at + length), false);
                            length
                        }
                    }
                }
            };
            starts_line = rest[..length].ends_with(['\n', '\r']) && (!is_active || length == 1);
            at += length;
        }
        open.pop().map_or(Ok(()), |last| Err(self.problem(source, last.span, "this `#if` has no `#endif`".into())))
    }

    fn directive(
        &mut self,
        word: &str,
        argument: &str,
        span: Span,
        open: &mut Vec<Conditional>,
    ) -> Result<(), Refusal> {
        let (is_active, name) = (open.last().is_none_or(|last| last.is_active), split_name(argument.trim_start()).0);
        match word {
            "if" | "ifdef" | "ifndef" => {
                let is_taken = match word {
                    _ if !is_active => false,
                    "if" => self.holds(argument, span)?,
                    _ => self.holds(&format!("defined {name}"), span)? == (word == "ifdef"),
                };
                open.push(Conditional {
                    span,
                    is_active: is_taken,
                    is_decided: is_taken || !is_active,
                    has_else: false,
                });
            }
            "elif" | "else" => {
                let last =
                    open.last_mut().filter(|last| !last.has_else).ok_or(format!("this `#{word}` has no `#if`"))?;
                last.has_else = word == "else";
                last.is_active = !last.is_decided && (last.has_else || self.holds(argument, span)?);
                last.is_decided |= last.is_active;
            }
            "endif" => _ = open.pop().ok_or("this `#endif` has no `#if`")?,
            "define" if is_active => self.macros.define(argument)?,
            "undef" if is_active => self.macros.undefine(name),
            "error" if is_active => return Err(format!("#error {}", clipped(argument.trim(), 200))),
            _ => {}
        }
        Ok(())
    }

    /// Decides a condition, and notes if another version of GHC, or of a package, might decide it otherwise.
    fn holds(&mut self, condition: &str, span: Span) -> Result<bool, Refusal> {
        let (build, ghc) = (self.build, self.build.ghc());
        let mut judge = Judge { macros: &mut self.macros, build, ghc: &ghc, guessed: None };
        let (holds, span) = (judge.holds(condition)?, self.inside.map_or(span, |(include, _)| include));
        let of_package = judge.guessed.map(|package| {
            Problem::warning(span, format!("the version of `{package}` is not known, and is taken to be new enough"))
                .help("a build plan, or bounds in `build-depends`, would say")
        });
        if self.output.guess.is_none() {
            let is_guess = build.ghc.is_none() && self.depends_on_ghc(condition, holds)?;
            self.output.guess =
                is_guess.then(|| Problem { span: Some(span), ..super::guess_warning("this condition") }).or(of_package);
        }
        Ok(holds)
    }

    /// The guess comes last, so its macros are left defined.
    fn depends_on_ghc(&mut self, condition: &str, holds: bool) -> Result<bool, Refusal> {
        let mut differs = false;
        for ghc in Version::series().skip(1).chain([Version::guessed_ghc()]) {
            predefined::of_ghc(&ghc).iter().try_for_each(|definition| self.macros.define(definition))?;
            let mut judge = Judge { macros: &mut self.macros, build: self.build, ghc: &ghc, guessed: None };
            differs |= judge.holds(condition) != Ok(holds);
        }
        Ok(differs)
    }

    fn include(&mut self, source: &Source, argument: &str, span: Span) -> Result<(), Problem> {
        let (outer, (outermost, depth)) = (self.inside, self.inside.unwrap_or((span, 0)));
        let Some(included) = self.find(source, argument, outermost).map_err(|why| self.problem(source, span, why))?
        else {
            return Ok(());
        };
        let within_limits = Limit::IncludeDepth.check(depth + 1).map_err(|limit| format!("this goes {limit}"));
        /// What finding a file costs, in bytes.
        const OPENING: usize = 2048;
        within_limits
            .and_then(|()| self.macros.produce(OPENING + included.text().len()))
            .map_err(|why| self.problem(source, span, why))?;
        self.inside = Some((outermost, depth + 1));
        deep(|| self.file(&included, included.text()))?;
        self.inside = outer;
        Ok(())
    }

    fn find(&mut self, source: &Source, argument: &str, span: Span) -> Result<Option<Source>, Refusal> {
        let is_quoted = argument.trim_start().starts_with(['"', '<']);
        let argument = if is_quoted { argument.to_owned() } else { self.macros.expand(argument)? };
        let name = argument.trim().strip_prefix(['"', '<']).and_then(|rest| rest.split_once(['"', '>']));
        let (name, _) = name.ok_or("`#include` needs a file's name in quotes")?;
        let found = (self.includes)(name, source)?.or_else(|| Some(Source::new(name, predefined::header(name)?)));
        if found.is_none() {
            self.output.missing.push((name.to_owned(), span));
        }
        Ok(found)
    }
}

/// The line that `text` starts with, joined to those that continue it, and its length without its end.
fn logical_line(text: &str) -> (String, usize) {
    let (mut line, mut rest, mut is_quoted) = (String::new(), text, false);
    while let Some(first) = rest.chars().next().filter(|first| !matches!(first, '\n' | '\r')) {
        is_quoted ^= first == '"';
        let length = match (continuation(rest), comment(rest).filter(|_| !is_quoted)) {
            (Some(length), _) => length,
            (_, Some(length)) => {
                // A comment still parts the names of a macro's body until its parameters have been replaced.
                line += if directive(&line).is_some_and(|(word, _)| word == "define") { "/**/" } else { " " };
                length
            }
            _ => {
                line.push(first);
                first.len_utf8()
            }
        };
        rest = &rest[length..];
    }
    (line, text.len() - rest.len())
}
