//! What stands around the cases of a program, and may change their meaning.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    Plain,
    /// The types, classes and instances come from another module.
    Imported,
    Pragma(&'static str),
    /// They come from the library of a package, whose description has the settings.
    Packaged,
}

impl Setting {
    pub fn of(seed: u64) -> Setting {
        match seed % 10 {
            3 | 4 => Setting::Imported,
            5 => Setting::Pragma("Strict"),
            6 => Setting::Pragma("StrictData"),
            7 => Setting::Pragma("NegativeLiterals, NoMonomorphismRestriction"),
            8 => Setting::Pragma("LexicalNegation, MonadComprehensions"),
            _ => Setting::Plain,
        }
    }
}
