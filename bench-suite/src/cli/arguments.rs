//! The commands and their options.

use crate::corpus;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::precision::TableName;
use crate::settings::Settings;
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::ffi::OsString;
use std::path::PathBuf;
use strictly::Variant;

#[derive(Parser)]
#[command(
    name = "strictly-bench",
    version,
    about,
    after_help = "\
Example:
  strictly-bench check --corpus programs

Exit status: 0 for success, 1 for errors in the corpus or a failed check, 2 for wrong usage or an unreadable file."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Show how many of the higher-order facts each variant proves
    #[command(after_help = "Example:\n  strictly-bench precision --tag realistic --format csv")]
    Precision(Precision),
    /// Compare every fact with the corpus's expectations and with the baseline
    #[command(after_help = "Example:\n  strictly-bench check --corpus programs --baseline results/baseline.json")]
    Check(Check),
    /// Build each program with GHC, plain and with bangs, and compare what the two allocate
    #[command(after_help = "Example:\n  strictly-bench worth app/Main.hs --cache built")]
    Worth(Worth),
    /// Measure time and memory, and write a report with plots
    #[command(after_help = "Example:\n  strictly-bench report --quick --out draft")]
    Report(Report),
    /// Print one program of a benchmark family
    #[command(after_help = "Example:\n  strictly-bench family tower 1000 --order 5 > tower.hs")]
    Family {
        /// The family
        name: Family,
        /// How many functions, arguments, levels or bits it has
        size: usize,
        /// The type order of a tower [default: 3]
        #[arg(long, value_name = "K")]
        order: Option<usize>,
    },
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  strictly-bench completions bash > strictly-bench.bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// What `report` starts this binary again for. They are apart so that help and completions do not show them.
#[derive(Parser)]
pub enum Helper {
    Sample { directory: PathBuf },
    Watch { milliseconds: u64, output: PathBuf, program: PathBuf, arguments: Vec<OsString> },
}

#[derive(Args)]
pub struct Corpus {
    /// Programs, folders of programs, .yaml files that list programs, or folders of those [default: programs]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The same as PATH; may be repeated
    #[arg(long = "corpus", value_name = "PATH")]
    named: Vec<PathBuf>,
    /// Search this folder for imported modules, after the importer's own root
    #[arg(short = 'i', value_name = "DIR")]
    import_folders: Vec<OsString>,
}

impl Corpus {
    pub fn paths(&self) -> Vec<PathBuf> {
        let given = [&self.named[..], &self.paths].concat();
        if given.is_empty() { vec!["programs".into()] } else { given }
    }

    pub fn load(&self) -> Result<corpus::Corpus> {
        let folders: Vec<PathBuf> = self.import_folders.iter().flat_map(std::env::split_paths).collect();
        match folders.iter().find(|folder| !folder.is_dir()) {
            Some(absent) => Err(Error::Unusable(format!("{} is not a folder", absent.display()))),
            None => corpus::load(&self.paths(), &corpus::Search(folders)),
        }
    }
}

#[derive(Args)]
pub struct Tags {
    /// Only the programs with this tag; if repeated, with any of them
    #[arg(long = "tag", value_name = "TAG")]
    pub tags: Vec<String>,
}

#[derive(Args)]
pub struct Precision {
    #[command(flatten)]
    pub corpus: Corpus,
    #[command(flatten)]
    pub tags: Tags,
    /// Show this variant; may be repeated [default: ten, from refined to johnsson]
    #[arg(long = "variant", value_name = "V")]
    pub variants: Vec<Variant>,
    #[command(flatten)]
    pub settings: Settings,
    /// Show only this table, without its title
    #[arg(long, value_name = "NAME", conflicts_with = "totals")]
    pub table: Option<TableName>,
    /// Show only the totals, by group and by tag
    #[arg(long)]
    pub totals: bool,
    /// The form of the output
    #[arg(long, default_value = "table")]
    pub format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Table,
    Markdown,
    Latex,
    Csv,
    Json,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub corpus: Corpus,
    /// The stored facts to compare with
    #[arg(long, value_name = "FILE", default_value = "results/baseline.json")]
    pub baseline: PathBuf,
    /// Accept the present facts: rewrite the baseline, and precision.md beside it
    #[arg(long)]
    pub update: bool,
    /// Pass new programs, new functions and gained facts
    #[arg(long, conflicts_with = "update")]
    pub allow_gains: bool,
    /// Compare, or with --update keep, only this variant; may be repeated [default: those of the baseline]
    #[arg(long = "variant", value_name = "V")]
    pub variants: Vec<Variant>,
    #[command(flatten)]
    pub settings: Settings,
    /// The form of the output
    #[arg(long, default_value = "text")]
    pub format: CheckFormat,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum CheckFormat {
    Text,
    Json,
}

#[derive(Args)]
pub struct Building {
    /// Keep the results of GHC's builds here, and reuse those that are here
    #[arg(long, value_name = "DIR")]
    pub cache: Option<PathBuf>,
    /// The strictly binary [default: beside this one, or on the PATH]
    #[arg(long, value_name = "PATH")]
    pub strictly: Option<PathBuf>,
    /// The GHC binary [default: on the PATH]
    #[arg(long, value_name = "PATH")]
    pub ghc: Option<PathBuf>,
}

#[derive(Args)]
pub struct Worth {
    #[command(flatten)]
    pub corpus: Corpus,
    #[command(flatten)]
    pub tags: Tags,
    #[command(flatten)]
    pub building: Building,
    /// The form of the output
    #[arg(long, default_value = "table")]
    pub format: Format,
}

#[derive(Args)]
pub struct Report {
    #[command(flatten)]
    pub corpus: Corpus,
    #[command(flatten)]
    pub tags: Tags,
    /// Measure only this variant beside higher-order; may be repeated [default: ten, and a sweep of K]
    #[arg(long = "variant", value_name = "V")]
    pub variants: Vec<Variant>,
    /// Where the programs of folders and single files come from, such as a name and a commit
    #[arg(long, value_name = "TEXT")]
    pub origin: Option<String>,
    /// Where report.md, report.json, report/ and plots/ go
    #[arg(long, value_name = "DIR", default_value = "results")]
    pub out: PathBuf,
    /// Take fewer samples and smaller sizes
    #[arg(long)]
    pub quick: bool,
    /// Leave out the growth curves, and the targets that do not depend on the corpus
    #[arg(long)]
    pub corpus_only: bool,
    /// Refuse to time facts that differ from this baseline
    #[arg(long, value_name = "FILE")]
    pub baseline: Option<PathBuf>,
    #[command(flatten)]
    pub building: Building,
    /// The HorSat2 binary [default: on the PATH]
    #[arg(long, value_name = "PATH")]
    pub horsat2: Option<PathBuf>,
    /// An earlier build of strictly, to compare the speed with
    #[arg(long, value_name = "PATH")]
    pub earlier: Option<PathBuf>,
}
