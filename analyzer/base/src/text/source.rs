//! The one place where bytes become text.

use super::{Diagnostics, Problem, literate};
use crate::support::Limit;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

/// The text of a program, with the name that messages call it by.
///
/// A name that ends in `.lhs` marks literate Haskell, and one that ends in `.lam` the lambda calculus.
#[derive(Clone, Debug)]
pub struct Source {
    name: Arc<str>,
    text: Arc<String>,
    /// The bytes were not Unicode, so characters outside ASCII are a guess.
    guessed: bool,
    is_abstract: bool,
    line_starts: Arc<OnceLock<Vec<usize>>>,
    extensions: Arc<Vec<String>>,
    macros: Arc<Vec<(String, String)>>,
    #[doc(hidden)]
    pub build: Arc<crate::Build>,
}

/// Equal sources mean the same: they have one name, text and settings.
impl PartialEq for Source {
    fn eq(&self, other: &Source) -> bool {
        let Source { name, text, guessed, is_abstract, line_starts: _, extensions, macros, build } = self;
        (build, is_abstract) == (&other.build, &other.is_abstract)
            && (name, text, guessed, extensions, macros)
                == (&other.name, &other.text, &other.guessed, &other.extensions, &other.macros)
    }
}

impl Source {
    /// The size in bytes past which a source is refused.
    #[doc(hidden)]
    pub const MAX_BYTES: usize = Limit::FileSize.value();

    /// The name of a program that is given on the command line.
    #[doc(hidden)]
    pub const TERM: &str = "<term>";

    /// A source from text.
    pub fn new(name: &str, text: &str) -> Source {
        let text = Arc::new(text.trim_start_matches('\u{feff}').into());
        Source {
            name: name.into(),
            text,
            guessed: false,
            is_abstract: false,
            line_starts: Arc::default(),
            extensions: Arc::default(),
            macros: Arc::default(),
            build: Arc::default(),
        }
    }

    /// A source from the bytes of a file: UTF-8 or UTF-16, with or without a byte-order mark.
    ///
    /// Other bytes are read as Windows-1252, which is accepted in comments only.
    ///
    /// # Errors
    ///
    /// When the bytes are not text, or are past the file size limit.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Source, Diagnostics> {
        let refuse = |message: String| Diagnostics::new(&Source::new(name, ""), vec![Problem::whole(message)]);
        Limit::FileSize.check(bytes.len()).map_err(|limit| refuse(format!("the file is {limit}")))?;
        if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
            return Err(refuse("the file is in UTF-32; save it as UTF-8".into()));
        }
        let (encoding, mark) = encoding_of(bytes);
        let bytes = &bytes[mark..];
        let (text, guessed) = match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
            Some(text) => (Some(text), false),
            None => ((encoding == UTF_8).then(|| mixed(bytes).into()), true),
        };
        // A final Ctrl-Z is the end-of-file mark of old Windows editors.
        match text.as_deref().map(|text| text.trim_end_matches('\x1a')) {
            Some(text) if !text.contains('\0') => Ok(Source { guessed, ..Source::new(name, text) }),
            _ => Err(refuse("the file is binary, not text in UTF-8 or UTF-16".into())),
        }
    }

    /// The same, but plain UTF-8 is neither copied nor shown to the decoder, which is slow to start.
    #[doc(hidden)]
    pub fn from_owned_bytes(name: &str, bytes: Vec<u8>) -> Result<Source, Diagnostics> {
        let is_plain = |text: &str| !text.starts_with('\u{feff}') && !text.ends_with('\x1a') && !text.contains('\0');
        match String::from_utf8(bytes) {
            Ok(text) if text.len() <= Source::MAX_BYTES && is_plain(&text) => {
                Ok(Source { text: Arc::new(text), ..Source::new(name, "") })
            }
            Ok(text) => Source::from_bytes(name, text.as_bytes()),
            Err(other) => Source::from_bytes(name, other.as_bytes()),
        }
    }

    /// Turns on a language extension, as GHC's `-X` does. The source's own pragmas come after it.
    #[must_use]
    pub fn extension(mut self, name: &str) -> Source {
        Arc::make_mut(&mut self.extensions).push(name.to_owned());
        self
    }

    /// Defines a macro for the C preprocessor, as GHC's `-D` does.
    #[must_use]
    pub fn define(mut self, name: &str, value: &str) -> Source {
        Arc::make_mut(&mut self.macros).push((name.to_owned(), value.to_owned()));
        self
    }

    /// The same text, read as equations over the lattice 0 < 1.
    #[doc(hidden)]
    pub fn into_abstract(self) -> Source {
        Source { is_abstract: true, ..self }
    }

    #[doc(hidden)]
    pub fn is_abstract(&self) -> bool {
        self.is_abstract
    }

    /// The name given at construction.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The extensions that it has been given, in order.
    pub fn extensions(&self) -> &[String] {
        &self.extensions
    }

    /// The macros that it has been given, each with its value.
    pub fn macros(&self) -> &[(String, String)] {
        &self.macros
    }

    /// The decoded text.
    pub fn text(&self) -> &str {
        &self.text
    }

    #[doc(hidden)]
    pub fn is_guessed(&self) -> bool {
        self.guessed
    }

    /// The number of the line that holds `offset`, and its extent without the line end.
    #[doc(hidden)]
    pub fn line_at(&self, offset: usize) -> (usize, Range<usize>) {
        let text = self.text();
        let starts = self.line_starts.get_or_init(|| {
            let ends =
                memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).filter(|&at| !text[at..].starts_with("\r\n"));
            [0].into_iter().chain(ends.map(|at| at + 1)).collect()
        });
        let number = starts.partition_point(|&start| start <= offset);
        let (start, next) = (starts[number - 1], starts.get(number).copied().unwrap_or(text.len()));
        (number, start..start + text[start..next].trim_end_matches(['\n', '\r']).len())
    }

    #[doc(hidden)]
    pub fn is_literate(&self) -> bool {
        self.name.to_ascii_lowercase().ends_with(".lhs")
    }

    #[doc(hidden)]
    pub fn is_lambda_calculus(&self) -> bool {
        self.name.to_ascii_lowercase().ends_with(".lam") || *self.name == *Source::TERM || self.is_abstract
    }

    /// The text with literate prose blanked out. Offsets stay valid.
    #[doc(hidden)]
    pub fn code(&self) -> Result<Cow<'_, str>, Problem> {
        Limit::FileSize.check(self.text.len()).map_err(|limit| Problem::whole(format!("the file is {limit}")))?;
        if self.is_literate() { literate::code(&self.text).map(Cow::Owned) } else { Ok(Cow::Borrowed(&self.text)) }
    }
}

/// The encoding, and the length of its byte-order mark.
pub(super) fn encoding_of(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or((unmarked_encoding(bytes), 0))
}

/// Programs are mostly ASCII, so UTF-16 shows as a zero in every other byte.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(4096)];
    let mostly_zero =
        |first: usize| sample.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() * 4 > sample.len();
    match (mostly_zero(0), mostly_zero(1)) {
        (false, true) => UTF_16LE,
        (true, false) => UTF_16BE,
        _ => UTF_8,
    }
}

/// UTF-8 where it is valid and Windows-1252 elsewhere.
fn mixed(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}
