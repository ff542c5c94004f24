//! Escapes in character and string literals.

/// Haskell's names for the characters 0 to 32.
pub const CONTROL_NAMES: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE",
    "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP",
];

/// Reads the escape that follows a backslash: the character, if it stands for one, and its length in bytes.
pub fn escape(text: &str) -> Option<(Option<char>, usize)> {
    let first = text.chars().next()?;
    let number = |skip: usize, radix: u32| {
        let digits = text[skip..].split(|digit: char| !digit.is_digit(radix)).next()?;
        Some((Some(char::from_u32(u32::from_str_radix(digits, radix).ok()?)?), skip + digits.len()))
    };
    match first {
        '&' => Some((None, 1)),
        '\\' | '"' | '\'' => Some((Some(first), 1)),
        'x' => number(1, 16),
        'o' => number(1, 8),
        '0'..='9' => number(0, 10),
        '^' => text[1..]
            .bytes()
            .next()
            .filter(|key| (b'@'..=b'_').contains(key))
            .map(|key| (Some(char::from(key - b'@')), 2)),
        'a'..='z' => "abtnvfr".find(first).map(|place| (Some(char::from(7 + place as u8)), 1)),
        _ if first.is_whitespace() => text.trim_start().strip_prefix('\\').map(|rest| (None, text.len() - rest.len())),
        _ if text.starts_with("DEL") => Some((Some('\x7f'), 3)),
        // SOH comes before SO in the table, so the longer name wins.
        _ => (0u8..)
            .zip(CONTROL_NAMES)
            .find(|(_, name)| text.starts_with(name))
            .map(|(code, name)| (Some(char::from(code)), name.len())),
    }
}
