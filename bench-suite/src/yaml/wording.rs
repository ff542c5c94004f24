//! serde's complaints about a value, reworded to say what to write.

/// Any other message is left as it is.
pub fn plain(message: &str) -> String {
    let reworded = || {
        let (path, rest) = message.split_once("invalid type: ").or_else(|| message.split_once("invalid value: "))?;
        let (found, wanted) = rest.rsplit_once(", expected ")?;
        Some(format!("{path}this is {}; write {}", self::found(found), self::wanted(wanted)))
    };
    reworded().unwrap_or_else(|| message.to_owned())
}

fn found(serde: &str) -> String {
    match serde.split_once(' ').unwrap_or((serde, "")) {
        ("sequence", _) => "a list".into(),
        ("map", _) => "a mapping".into(),
        ("unit", _) => "empty".into(),
        ("string", text) => format!("the text {text}"),
        ("integer" | "boolean", value) => value.into(),
        _ => serde.replace("floating point ", ""),
    }
}

fn wanted(serde: &str) -> &str {
    match serde {
        "a nonzero usize" => "a position, counted from 1, as in `strict: [1]`",
        "usize" | "u64" => "a whole number, without quotes",
        "a boolean" => "`true` or `false`",
        "a sequence" => "a list, in square brackets",
        "a map" => "a mapping, of `key: value` lines",
        "a string" | "path string" => "text, in quotes if it has brackets or a colon",
        "a tuple of size 2" => "an argument and its field, as in `fields: [[1, 2]]`",
        own => own,
    }
}
