//! Reading files of bounded size as text, and the versions of stored formats.

use crate::error::{Error, Place, Result};
use crate::output::console::say;
use crate::output::units::Bytes;
use serde::{Deserialize, Deserializer, de};
use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use strictly::Source;

/// The analyser's own limit, which its decoder applies to every file.
pub const LARGEST_FILE: Bytes = Bytes::mib(32);

/// Reads a file in any encoding that the analyser accepts.
pub fn read(path: &Path, limit: Bytes) -> Result<Source> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough to refuse the file, however long it is.
    let result = File::open(path).and_then(|file| file.take(limit.0 + 1).read_to_end(&mut bytes));
    if result.map_err(|cause| Error::io("read", path, cause))? as u64 > limit.0 {
        return Err(Error::io("read", path, format!("it is past the file size limit of {limit}")));
    }
    Source::from_bytes(&path.to_string_lossy(), &bytes)
        .map_err(|problems| Error::io("read", path, problems.iter().next().map_or("not text", |first| first.message())))
}

/// Reads a data file, with plain line ends and spaces.
pub fn read_data(path: &Path, limit: Bytes) -> Result<String> {
    Ok(plain(read(path, limit)?.text()))
}

pub fn plain(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n").replace(['\u{a0}', '\u{202f}'], " ")
}

/// Warns if a file's text rests on a guess at its code page, which would garble its names and input unseen.
pub fn warn_of_guess(path: &Path) {
    let Ok(bytes) = std::fs::read(path) else { return };
    // Text with a zero byte is UTF-16.
    if let (Err(error), false) = (str::from_utf8(&bytes), bytes.contains(&0)) {
        let place = Place::new(path, bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count());
        say(&format!(
            "Warning: {place}: this is not UTF-8, and is read as Windows-1252; if that is wrong, save it as UTF-8"
        ));
    }
}

/// What every version of a stored format starts with. It is read first, as a newer file may have keys unknown here.
#[derive(Deserialize)]
#[serde(expecting = "a mapping that starts with `version: 1`")]
pub struct Header {
    #[serde(deserialize_with = "version")]
    version: u64,
}

fn version<'de, D: Deserializer<'de>>(input: D) -> Result<u64, D::Error> {
    struct Number;

    impl de::Visitor<'_> for Number {
        type Value = u64;

        fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
            out.write_str("a whole number without quotes, as in `version: 1`")
        }

        fn visit_u64<E>(self, number: u64) -> Result<u64, E> {
            Ok(number)
        }
    }

    input.deserialize_u64(Number)
}

impl Header {
    pub fn accept(&self, format: &str, newest: u64, place: &Place) -> Result<u64> {
        match self.version {
            0 => Err(place.error(format!("there is no {format} version 0; the first is 1"))),
            version if version > newest => Err(Error::Unusable(format!(
                "{place}: this {format} has version {version}, and this release reads up to version {newest}; \
                 upgrade strictly-bench"
            ))),
            version => Ok(version),
        }
    }
}
