//! What a build tool knows about a module, besides its extensions and macros.

use crate::Version;
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Build {
    /// None where nothing names one.
    pub ghc: Option<Version>,
    /// Those that its component declares. Outside a package, and in one that declares none, all of GHC's are there.
    pub dependencies: BTreeMap<String, Dependency>,
    pub mixins: Vec<Mixin>,
    /// A setting that is not understood, and that could change the meaning of anything in it.
    pub distrust: Option<String>,
    /// A condition of its package that the guess at GHC's version has decided.
    pub guess: Option<String>,
}

/// What is known of the version of a package.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dependency {
    /// From the build plan.
    pub exact: Option<Version>,
    pub least: Version,
    pub below: Option<Version>,
}

/// The modules of a dependency that can be imported.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mixin {
    pub package: String,
    pub modules: Visible,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Visible {
    AllBut(Vec<String>),
    Only(Vec<Renaming>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Renaming {
    pub real: String,
    pub imported: String,
}

/// Whether a package has at least some version.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reached {
    Known(bool),
    /// Nothing says, and it is taken to be new enough.
    Guessed,
}

impl Build {
    pub fn ghc(&self) -> Version {
        self.ghc.clone().unwrap_or_else(Version::guessed_ghc)
    }

    /// As in a macro's name, `_` may stand for `-`.
    fn dependency(&self, package: &str) -> Option<&Dependency> {
        self.dependencies.get(&package.replace('_', "-"))
    }

    /// Whether a build with `ghc` defines the version macros of a package.
    pub fn has_macros(&self, ghc: &Version, package: &str) -> bool {
        self.dependency(package).is_some() || self.dependencies.is_empty() && ghc.of_boot_package(package).is_some()
    }

    pub fn version(&self, ghc: &Version, package: &str) -> Option<Version> {
        self.dependency(package).and_then(|one| one.exact.clone()).or_else(|| ghc.of_boot_package(package))
    }

    /// What `MIN_VERSION_package` gives, which compares three parts.
    pub fn reaches(&self, ghc: &Version, package: &str, wanted: [u32; 3]) -> Reached {
        let parts = |version: &Version| [0, 1, 2].map(|place| version.part(place));
        match (self.version(ghc, package), self.dependency(package)) {
            (Some(version), _) => Reached::Known(parts(&version) >= wanted),
            (_, Some(one)) if parts(&one.least) >= wanted => Reached::Known(true),
            (_, Some(Dependency { below: Some(below), .. })) if below.0.len() <= 3 && parts(below) <= wanted => {
                Reached::Known(false)
            }
            _ => Reached::Guessed,
        }
    }

    /// The module that an import of this name means.
    pub fn real_module<'a>(&'a self, imported: &'a str) -> &'a str {
        let lists = self
            .mixins
            .iter()
            .filter_map(|mixin| if let Visible::Only(list) = &mixin.modules { Some(list) } else { None });
        lists.flatten().find(|one| one.imported == imported).map_or(imported, |one| &one.real)
    }

    /// Whether an import of this name can be of a module of `package`.
    pub fn may_import(&self, package: &str, imported: &str) -> bool {
        let shows = |mixin: &Mixin| match &mixin.modules {
            Visible::AllBut(hidden) => hidden.iter().all(|name| name != imported),
            Visible::Only(list) => list.iter().any(|one| one.imported == imported),
        };
        let mut mixins = self.mixins.iter().filter(|mixin| mixin.package == package).peekable();
        (self.dependencies.is_empty() || self.dependency(package).is_some())
            && (mixins.peek().is_none() || mixins.any(shows))
    }
}
