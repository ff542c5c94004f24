//! From a source to the code that the lexer reads: its language, its literate prose and the C preprocessor.

mod body;
mod code;
mod conditions;
mod directives;
mod extensions;
mod macros;
mod options;
mod pragmas;
mod predefined;

pub use code::Code;
pub use directives::Includes;
pub use extensions::{Extension, Language};
pub use options::{Effect, effects, macro_definition};

use std::borrow::Cow;
use strictly_base::characters::lines;
use strictly_base::{Problem, Source, directive};

/// The code of `source`. The C preprocessor runs if the language asks for it, or if it is `forced`.
pub fn preprocess(source: &Source, forced: bool, includes: &mut Includes) -> Result<Code, Problem> {
    let text = source.code()?;
    let header = |text: &str| {
        let mut language = Language::default();
        language.is_abstract = source.is_abstract();
        source.extensions().iter().for_each(|name| language.apply(name));
        let macros = pragmas::read_header(text, &mut language);
        if !language.has_edition() && source.build.ghc.as_ref().is_some_and(strictly_base::Version::defaults_to_ghc2021)
        {
            language.apply("GHC2021");
        }
        language.untrusted = language.untrusted.take().or(source.build.distrust.clone());
        (language, macros)
    };
    let (language, macros) = header(&text);
    // No lexer would stop at a directive among literate prose, and both its branches would be read.
    let is_needed = forced || language.has(Extension::Cpp) || source.is_literate() && has_directive(&text);
    if !is_needed {
        let text = if let Cow::Owned(text) = text { Some(text) } else { None };
        return Ok(Code { text, ..Code::plain(source.clone(), language) });
    }
    let mut included = Vec::new();
    let mut noting =
        |path: &str, includer: &Source| includes(path, includer).inspect(|found| included.extend(found.clone()));
    let output = directives::run(source, &text, &macros, &mut noting)?;
    let (mut language, _) = header(&output.text);
    language.set(Extension::Cpp, true);
    let plain = Code::plain(source.clone(), language);
    Ok(Code {
        text: Some(output.text),
        pieces: output.pieces,
        missing: output.missing,
        guess: output.guess,
        included,
        ..plain
    })
}

/// The warning that a `condition` has been decided for a version of GHC that nothing names.
pub fn guess_warning(condition: &str) -> Problem {
    let message = format!(
        "{condition} is decided for GHC {}, as nothing names a version; --ghc does",
        strictly_base::Version::guessed_ghc()
    );
    Problem { is_error: false, ..Problem::whole(message) }
}

/// Whether the C preprocessor, which has not run, might make readable what is not.
pub fn may_need_preprocessor(code: &Code) -> bool {
    let has_traces = has_directive(code.text()) || code.text().contains("/*");
    code.language.stated(Extension::Cpp).is_none() && has_traces
}

/// Whether the code mentions GHC's primitives and a name that ends in `#`, without a word on MagicHash.
pub fn may_need_magic_hash(code: &Code) -> bool {
    let text = code.text();
    code.language.stated(Extension::MagicHash).is_none()
        && ["GHC.Base", "GHC.Exts", "GHC.Prim"].iter().any(|module| text.contains(module))
        && text.match_indices('#').any(|(at, _)| text[..at].ends_with(char::is_alphanumeric))
}

fn has_directive(text: &str) -> bool {
    text.contains('#') && lines(text).any(|(line, _)| directive(line).is_some())
}
