//! The YAML of `package.yaml` and `stack.yaml`, with its merges and `!include`s.

use super::entries::{DEEPEST, Fault, text_of};
use serde_yaml::Value;
use std::path::Path;

/// The parser's time grows with the square of the nesting, and so with the square of the size.
const LARGEST: usize = 128 << 10;
const MOST_BRACKETS: usize = 1000;

/// A file's text and its value.
pub fn read(file: &Path) -> Result<(String, Value), String> {
    read_counted(file, &mut 0)
}

/// The entries of a mapping, and none of any other value.
pub fn pairs(value: &Value) -> impl Iterator<Item = (&str, &Value)> {
    value.as_mapping().into_iter().flatten().map(|(key, value)| (key.as_str().unwrap_or_default(), value))
}

/// One value stands for a list of one.
pub fn items(value: &Value) -> &[Value] {
    if value.is_null() { &[] } else { value.as_sequence().map_or(std::slice::from_ref(value), Vec::as_slice) }
}

/// Values carry no places, so this is the first line that holds `needle`.
pub fn line_with(text: &str, needle: &str) -> usize {
    1 + text.lines().position(|line| line.contains(needle)).unwrap_or(0)
}

fn read_counted(file: &Path, files_read: &mut usize) -> Result<(String, Value), String> {
    let (text, mut open) = (text_of(file, LARGEST)?, 0_usize);
    let mut is_deep = |letter: char| {
        open = (open + usize::from("[{".contains(letter))).saturating_sub("]}".contains(letter).into());
        open > MOST_BRACKETS
    };

    if let Some(line) = text.lines().position(|line| line.chars().any(&mut is_deep)) {
        return Err(
            Fault { line: line + 1, message: format!("more than {MOST_BRACKETS} brackets are open") }.within(file)
        );
    }
    let unreadable = |error: serde_yaml::Error| format!("cannot read {}: {error}", file.display());
    let mut value = serde_yaml::from_str(&text).map_err(unreadable)?;
    include(&mut value, file, &text, files_read)?;
    value.apply_merge().map_err(unreadable)?;
    Ok((text, value))
}

fn include(value: &mut Value, file: &Path, text: &str, files_read: &mut usize) -> Result<(), String> {
    match value {
        Value::Sequence(items) => items.iter_mut().try_for_each(|item| include(item, file, text, files_read)),
        Value::Mapping(pairs) => pairs.values_mut().try_for_each(|item| include(item, file, text, files_read)),
        Value::Tagged(tagged) => {
            let fault = |message: &str| {
                Fault { line: line_with(text, &tagged.tag.to_string()), message: message.into() }.within(file)
            };
            let name = tagged
                .value
                .as_str()
                .filter(|_| tagged.tag == "include")
                .ok_or_else(|| fault("the only tag is `!include FILE`"))?;
            *files_read += 1;
            if *files_read > DEEPEST {
                return Err(fault("too many files are included, as in a cycle"));
            }
            *value = read_counted(&file.with_file_name("").join(name), files_read)?.1;
            Ok(())
        }
        _ => Ok(()),
    }
}
