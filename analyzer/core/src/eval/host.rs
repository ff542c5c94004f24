//! All of the world that an action can reach. Nothing here writes a file or starts a process.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stream {
    Output,
    Errors,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    In,
    Out,
}

pub trait Host {
    /// False if nobody reads the stream any more.
    fn write(&mut self, stream: Stream, text: &str) -> bool;

    /// The standard output that it has kept.
    fn written(&mut self) -> String {
        String::new()
    }

    /// Whether a person waits for each line.
    fn is_interactive(&self) -> bool {
        false
    }

    /// The next part of standard input, which is empty at its end.
    fn read(&mut self) -> String {
        String::new()
    }

    /// Chooses between UTF-8 and one byte for each character. A host that keeps characters has no use for either.
    fn set_binary(&mut self, _direction: Direction, _is_binary: bool) {}

    /// None if the file cannot be read.
    fn read_file(&mut self, _path: &str) -> Option<String> {
        None
    }

    fn arguments(&self) -> &[String] {
        &[]
    }
}

/// A world with no input, arguments or files, which keeps what is written.
#[derive(Default)]
pub struct Enclosed(String);

impl Host for Enclosed {
    fn write(&mut self, stream: Stream, text: &str) -> bool {
        self.0 += if stream == Stream::Output { text } else { "" };
        true
    }

    fn written(&mut self) -> String {
        std::mem::take(&mut self.0)
    }
}
