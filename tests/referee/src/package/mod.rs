//! A random package around a program. Cabal's own library reads its description, and GHC gets the options from there.

mod description;

use crate::program;
use crate::tools::Tools;
use fastrand::Rng;
use std::path::Path;
use std::{fs, io};

const OPTIONS: &str = include_str!("Options.hs");
const VENDOR: &str = include_str!("Vendor.hs");
const KINDS: &str = "module Kinds where\nnewtype Size = Size Int\n";
const BUILT: &str = include_str!("Built.hs");

/// It has another instance than the one that the program sees.
pub const DECOY: &str = "lib/Decoy.hs";
const DECOY_TEXT: &str =
    "module Decoy where\nimport Kinds\ninstance Semigroup Size where Size a <> Size b = Size (a + b)\n";

/// The analyser passes hidden folders. This one has each module as GHC is to read it.
pub const FOR_GHC: &str = ".ghc";

pub struct Package {
    description: String,
}

impl Package {
    pub fn random(seed: u64) -> Package {
        let mut random = Rng::with_seed(seed);
        let hides_vendor = random.bool();
        Package { description: description::random(&mut random, hides_vendor) }
    }

    /// Writes all that the analyser sees, but for the main module.
    pub fn write(&self, folder: &Path) -> io::Result<()> {
        let [library, vendor, kinds] = ["lib", "vendor", "kinds"].map(|name| folder.join(name));
        [&library, &vendor, &kinds].into_iter().try_for_each(fs::create_dir_all)?;
        fs::write(folder.join("p.cabal"), &self.description)?;
        program::write_support(&library)?;
        fs::write(library.join("Built.hs"), BUILT)?;
        fs::write(folder.join(DECOY), DECOY_TEXT)?;
        fs::write(kinds.join("Kinds.hs"), KINDS)?;
        // No component has this folder where it is hidden.
        fs::write(vendor.join("Vendor.hs"), VENDOR)
    }

    /// Writes the package where the tools run, and gives the pragma that stands for the main module's settings.
    pub fn install(&self, tools: &Tools) -> io::Result<String> {
        let (folder, copies) = (tools.folder(), tools.folder().join(FOR_GHC));
        self.write(folder)?;
        fs::create_dir_all(&copies)?;
        let output = tools.ghc_alone(OPTIONS)?;
        let [library, executable] = output.out.lines().collect::<Vec<_>>()[..] else {
            return Err(io::Error::other(format!("Cabal refuses\n{}\n{}", self.description, output.err)));
        };
        for name in ["Support.hs", "Built.hs"] {
            fs::write(copies.join(name), format!("{library}{}", fs::read_to_string(folder.join("lib").join(name))?))?;
        }
        fs::write(copies.join("Kinds.hs"), KINDS)?;
        fs::write(copies.join("Vendor.hs"), VENDOR)?;
        Ok(executable.to_owned())
    }
}
