//! `-e TERM`, which stands in for the FILE of any command.

use super::arguments::Arguments;
use crate::Source;
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use std::ffi::OsString;
use std::path::Path;
use strictly_syntax::BARE_TERM;

/// The process's arguments. With `-e`, the term is the file, and also the name or expression if none is given.
pub fn arguments() -> Arguments {
    let mut words: Vec<OsString> = std::env::args_os().collect();
    let may_have_term = words.iter().any(|word| word.as_encoded_bytes().starts_with(b"-e"));
    let loose =
        may_have_term.then(|| Arguments::command().ignore_errors(true).try_get_matches_from(&words).ok()).flatten();
    let command =
        loose.as_ref().and_then(|matches| matches.subcommand().filter(|(_, inner)| inner.contains_id("term")));
    let Some(place) = command.and_then(|(name, _)| words.iter().skip(1).position(|word| word == name)) else {
        return Arguments::parse_from(words);
    };
    let is_program = |word: &OsString| Path::new(word).extension().is_some() && Path::new(word).is_file();
    if words[place + 2..].iter().any(is_program) {
        Arguments::command()
            .error(ErrorKind::ArgumentConflict, "-e TERM stands in for FILE, so give only one of them")
            .exit();
    }
    words.insert(place + 2, Source::TERM.into());
    if Arguments::try_parse_from(&words).is_err_and(|error| error.kind() == ErrorKind::MissingRequiredArgument) {
        words.insert(place + 3, BARE_TERM.into());
    }
    Arguments::parse_from(words)
}
