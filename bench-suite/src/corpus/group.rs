//! Where a program comes from. Figures of different groups are never added up.

use derive_more::Display;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Display)]
#[serde(rename_all = "lowercase")]
#[display(rename_all = "lowercase")]
pub enum Group {
    /// Found in a folder, or listed by a file that states its `origin`.
    Real,
    Written,
    Generated,
}

impl Group {
    pub const ALL: [Group; 3] = [Group::Real, Group::Written, Group::Generated];

    pub fn title(self) -> &'static str {
        match self {
            Group::Real => "Real programs",
            Group::Written => "Programs written for the corpus",
            Group::Generated => "Generated families",
        }
    }
}
