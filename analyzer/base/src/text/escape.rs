//! Escapes in character and string literals.

/// A Haskell character. Unlike a `char` it may be a surrogate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
pub struct CodePoint(u32);

impl CodePoint {
    pub fn new(code: u32) -> Option<CodePoint> {
        (code <= char::MAX.into()).then_some(CodePoint(code))
    }

    pub fn code(self) -> u32 {
        self.0
    }

    /// None for a surrogate.
    pub fn char(self) -> Option<char> {
        char::from_u32(self.0)
    }

    /// As it is written between two of `quote`.
    pub fn escaped(self, quote: char) -> String {
        let code = self.0 as usize;
        match self.char() {
            Some(character) if character == quote || character == '\\' => format!("\\{character}"),
            Some(character @ ' '..='~') => character.to_string(),
            Some('\x07'..='\r') => format!("\\{}", &"abtnvfr"[code - 7..][..1]),
            Some('\0'..='\x1f') => format!("\\{}", CONTROL_NAMES[code]),
            Some('\x7f') => "\\DEL".into(),
            _ => format!("\\{code}"),
        }
    }
}

impl From<char> for CodePoint {
    fn from(character: char) -> CodePoint {
        CodePoint(character.into())
    }
}

/// Haskell's names for the characters 0 to 32.
const CONTROL_NAMES: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE",
    "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP",
];

/// Reads the escape that follows a backslash: the character, if it stands for one, and its length in bytes.
pub fn escape(text: &str) -> Option<(Option<CodePoint>, usize)> {
    let first = text.chars().next()?;
    let number = |skip: usize, radix: u32| {
        let digits = text[skip..].split(|digit: char| !digit.is_digit(radix)).next()?;
        Some((Some(CodePoint::new(u32::from_str_radix(digits, radix).ok()?)?), skip + digits.len()))
    };
    match first {
        '&' => Some((None, 1)),
        '\\' | '"' | '\'' => Some((Some(first.into()), 1)),
        'x' => number(1, 16),
        'o' => number(1, 8),
        '0'..='9' => number(0, 10),
        '^' => text[1..]
            .bytes()
            .next()
            .filter(|key| (b'@'..=b'_').contains(key))
            .map(|key| (Some(CodePoint((key - b'@').into())), 2)),
        'a'..='z' => "abtnvfr".find(first).map(|place| (Some(CodePoint(7 + place as u32)), 1)),
        _ if first.is_whitespace() => text.trim_start().strip_prefix('\\').map(|rest| (None, text.len() - rest.len())),
        _ if text.starts_with("DEL") => Some((Some(CodePoint(0x7f)), 3)),
        // SOH comes before SO in the table, so the longer name wins.
        _ => (0..)
            .zip(CONTROL_NAMES)
            .find(|(_, name)| text.starts_with(name))
            .map(|(code, name)| (Some(CodePoint(code)), name.len())),
    }
}
