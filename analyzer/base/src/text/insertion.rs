//! Adding text to a source, as text or in the bytes of its file.

use super::Source;
use super::source::encoding_of;
use encoding_rs::{UTF_8, UTF_16LE, WINDOWS_1252};
use itertools::Itertools;

/// Text to insert at an offset.
pub type Insertion = (usize, String);

/// Stable, so insertions at one offset keep their order.
fn in_order(insertions: &[Insertion]) -> impl Iterator<Item = &Insertion> {
    insertions.iter().sorted_by_key(|(offset, _)| *offset)
}

pub fn inserted(text: &str, insertions: &[Insertion]) -> String {
    let (mut result, mut done) = (String::with_capacity(text.len()), 0);
    for (offset, insertion) in in_order(insertions) {
        result.extend([&text[done..*offset], insertion]);
        done = *offset;
    }
    result + &text[done..]
}

/// `bytes` with the insertions in their encoding, and every old byte kept. None unless they are the bytes of `source`.
pub fn inserted_in_bytes(source: &Source, bytes: &[u8], insertions: &[Insertion]) -> Option<Vec<u8>> {
    let reads_as = |bytes: &[u8], text: &str| Source::from_bytes("", bytes).is_ok_and(|read| read.text() == text);
    if !reads_as(bytes, source.text()) {
        return None;
    }
    let encoding = encoding_of(bytes).0;
    let encoded = |text: &str| -> Vec<u8> {
        match encoding {
            _ if encoding == UTF_8 => text.into(),
            _ if encoding == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        }
    };
    let (mark, mut rest) = (encoded("\u{feff}"), bytes);
    while let Some(after) = rest.strip_prefix(&mark[..]) {
        rest = after;
    }
    let (mut result, mut done) = (bytes[..bytes.len() - rest.len()].to_vec(), 0);
    for (offset, insertion) in in_order(insertions) {
        for character in source.text()[done..*offset].chars() {
            let text = character.to_string();
            let unicode = encoded(&text);
            let old = if rest.starts_with(&unicode) { unicode } else { WINDOWS_1252.encode(&text).0.into_owned() };
            rest = rest.strip_prefix(&old[..])?;
            result.extend(old);
        }
        result.extend(encoded(insertion));
        done = *offset;
    }
    result.extend(rest);
    reads_as(&result, &inserted(source.text(), insertions)).then_some(result)
}
