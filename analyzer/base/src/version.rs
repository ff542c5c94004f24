//! Versions of GHC and of packages.

use itertools::Itertools;
use std::fmt;
use std::str::FromStr;

/// Ordered as Cabal orders them, so that 1.0 comes before 1.0.0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version(pub Vec<u32>);

/// The last release of each series of GHC that is supported. The first is the guess where nothing names one.
const SERIES: [[u32; 3]; 7] = [[9, 0, 2], [9, 2, 8], [9, 4, 8], [9, 6, 7], [9, 8, 4], [9, 10, 2], [9, 12, 2]];

const BOOT_PACKAGES: &str = include_str!("boot-packages.txt");

impl Version {
    pub fn part(&self, place: usize) -> u32 {
        self.0.get(place).copied().unwrap_or(0)
    }

    /// The first version whose leading `count` parts are past this one's.
    pub fn next(&self, count: usize) -> Version {
        Version((0..count).map(|place| self.part(place).saturating_add((place + 1 == count).into())).collect())
    }

    /// Of GHC, oldest first.
    pub fn series() -> impl Iterator<Item = Version> {
        SERIES.into_iter().map(|parts| Version(parts.into()))
    }

    pub fn guessed_ghc() -> Version {
        Version(SERIES[0].into())
    }

    /// Whether this GHC reads a file as GHC2021 where nothing names a language.
    pub fn defaults_to_ghc2021(&self) -> bool {
        self.0[..] >= [9, 2][..]
    }

    /// This release of GHC if it is supported. A series stands for its last release.
    pub fn supported_ghc(self) -> Option<Version> {
        let last = Version::series().find(|last| self.0.starts_with(&last.0[..2]))?;
        Some(if self.0.len() == 2 { last } else { self })
    }

    /// The version of a package that comes with this GHC. As in a macro's name, `_` may stand for `-`.
    pub fn of_boot_package(&self, package: &str) -> Option<Version> {
        let package = package.replace('_', "-");
        let of_ghc = ["ghc", "ghc-boot", "ghc-boot-th", "ghc-heap", "ghci"].contains(&&*package).then(|| self.clone());
        // The table lacks 9.2.1.
        let ghc = if self.0.starts_with(&[9, 2]) { self.clone().max(Version(vec![9, 2, 2])) } else { self.clone() };
        of_ghc.or_else(|| {
            let changes = BOOT_PACKAGES.lines().find_map(|line| line.strip_prefix(&package)?.strip_prefix(' '))?;
            let changes = changes.split(' ').filter_map(|change| change.split_once(':'));
            changes
                .take_while(|(since, _)| since.parse().is_ok_and(|since: Version| since <= ghc))
                .last()?
                .1
                .parse()
                .ok()
        })
    }
}

impl FromStr for Version {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Version, Self::Err> {
        text.split('.').map(str::parse).collect::<Result<_, _>>().map(Version)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.0.iter().format("."))
    }
}
