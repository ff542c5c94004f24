//! The process's own streams, arguments and files, as an action that is run sees them.

use super::console::{Done, say, unwritten};
use crate::Source;
use std::io::{self, BufRead, BufWriter, IsTerminal, Read, Stdout, Write};
use strictly_core::eval::{Direction, Host, Stream};

pub struct World<'a> {
    arguments: &'a [String],
    output: BufWriter<Stdout>,
    is_interactive: bool,
    reads_bytes: bool,
    writes_bytes: bool,
    failure: Option<io::Error>,
}

impl<'a> World<'a> {
    pub fn new(arguments: &'a [String]) -> World<'a> {
        let (output, is_interactive) = (BufWriter::new(io::stdout()), io::stdout().is_terminal());
        World { arguments, output, is_interactive, reads_bytes: false, writes_bytes: false, failure: None }
    }

    pub fn finish(mut self) -> Done {
        self.failure.take().map_or_else(|| self.output.flush(), Err).map_err(unwritten)
    }
}

impl Host for World<'_> {
    fn write(&mut self, stream: Stream, text: &str) -> bool {
        let mut result = match stream {
            Stream::Output if self.writes_bytes => {
                self.output.write_all(&text.chars().map(|letter| letter as u8).collect::<Vec<_>>())
            }
            Stream::Output => self.output.write_all(text.as_bytes()),
            Stream::Errors => Ok(()),
        };
        if self.is_interactive || stream == Stream::Errors {
            result = result.and_then(|()| self.output.flush());
        }
        say(if stream == Stream::Errors { text } else { "" });
        self.failure = result.err();
        self.failure.is_none()
    }

    fn is_interactive(&self) -> bool {
        self.is_interactive
    }

    fn read(&mut self) -> String {
        let mut line = Vec::new();
        // Whoever gives the input may be waiting for the output.
        let _ = self.output.flush();
        let _ = io::stdin().lock().take(Source::MAX_BYTES as u64).read_until(b'\n', &mut line);
        if self.reads_bytes {
            line.into_iter().map(char::from).collect()
        } else {
            String::from_utf8_lossy(&line).into()
        }
    }

    fn set_binary(&mut self, direction: Direction, is_binary: bool) {
        *(if direction == Direction::In { &mut self.reads_bytes } else { &mut self.writes_bytes }) = is_binary;
    }

    fn read_file(&mut self, path: &str) -> Option<String> {
        let mut bytes = Vec::new();
        std::fs::File::open(path).ok()?.take(Source::MAX_BYTES as u64).read_to_end(&mut bytes).ok()?;
        Some(String::from_utf8_lossy(&bytes).into_owned())
    }

    fn arguments(&self) -> &[String] {
        self.arguments
    }
}
