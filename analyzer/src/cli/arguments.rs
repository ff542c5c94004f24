//! The command line's grammar and help.

use crate::report::{Drawing, Markup};
use crate::{Data, Options, Solver, Variant};
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;
use strictly_analyses::values;

const EXAMPLES: &str = "Examples:
  strictly analyze queens.hs
  strictly query tour.lam 'twice (\\x -> x + 1) undefined'

Each command's --help has an example. FILE may be - for standard input.
Exit status: 0 for success, 1 for errors in the program or a failed check, 2 for wrong usage or an unreadable file.";

/// Finds the arguments that the functions of a typed lazy program are certain to need.
#[derive(Parser)]
#[command(name = "strictly", bin_name = "strictly", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub flags: Flags,
}

/// How Haskell is found and read.
#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Reading Haskell")]
pub struct Flags {
    /// Search this folder for imported modules, after the importer's own root
    #[arg(short = 'i', value_name = "DIR", global = true)]
    pub import_folders: Vec<std::ffi::OsString>,
    /// Turn on a language extension
    #[arg(short = 'X', value_name = "EXTENSION", global = true)]
    pub extensions: Vec<String>,
    /// Define a macro for the C preprocessor
    #[arg(short = 'D', value_name = "NAME[=VALUE]", global = true)]
    pub macros: Vec<String>,
    /// Search this folder for the files of #include
    #[arg(short = 'I', value_name = "DIR", global = true)]
    pub include_folders: Vec<PathBuf>,
    /// Read the code as this release of GHC would, from 9.0 to 9.12 [default: the project's, or else 9.0.2]
    #[arg(long, value_name = "VERSION", global = true)]
    pub ghc: Option<String>,
    /// Turn on a flag of the package, or with -NAME turn it off
    #[arg(long = "flag", value_name = "NAME", global = true, allow_hyphen_values = true)]
    pub package_flags: Vec<String>,
    /// Take this lambda term or program in place of FILE. A bare term is named `it`, the default for NAME and EXPR
    #[arg(short = 'e', value_name = "TERM", global = true, allow_hyphen_values = true)]
    pub term: Option<String>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Report what each top-level function needs of its arguments
    #[command(after_help = "Example:\n  strictly analyze queens.hs --variant first-order --format json")]
    Analyze {
        /// Programs (.hs, .lhs or .lam), or folders of them
        #[arg(value_name = "FILE", required = true)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        settings: Settings,
        /// The form of the output
        #[arg(long, value_enum, default_value_t = Layout::Text)]
        format: Layout,
    },
    /// Print the abstract value of a closed expression: 0 if it is certainly undefined
    #[command(after_help = "Example:\n  strictly query tour.lam 'twice (\\x -> x + 1) undefined'")]
    Query {
        #[command(flatten)]
        question: Question,
        #[command(flatten)]
        reading: ReadingChoice,
        #[command(flatten)]
        settings: Settings,
        #[command(flatten)]
        format: FormatChoice,
    },
    /// Show on the source why a fact is proved, is not, or is lost by a variant
    #[command(after_help = "Example:\n  strictly explain tour.lam plusFour x --variant first-order")]
    Explain(Explain),
    /// Show which facts each cheaper variant loses
    #[command(after_help = "Example:\n  strictly compare tour.lam --variant first-order --variant widened-fast:2")]
    Compare {
        /// The program
        file: PathBuf,
        /// A variant to compare with higher-order; may be repeated [default: seven, from refined to johnsson]
        #[arg(long = "variant", value_name = "V", value_delimiter = ',')]
        variants: Vec<Variant>,
        #[command(flatten)]
        effort: Effort,
        #[command(flatten)]
        markup: MarkupChoice,
    },
    /// Put a bang pattern on each strict parameter and local variable
    #[command(
        after_help = "Example:\n  strictly annotate queens.hs > queens-strict.hs\n  strictly annotate src --diff"
    )]
    Annotate(Annotate),
    /// Find loops in which thunks pile up, and the edit that ends each
    #[command(after_help = "A finding is advice, not a fact.\n\nExample:\n  strictly leaks src --check")]
    Leaks(Leaks),
    /// Evaluate an expression by need, or perform an action such as main
    #[command(
        after_help = "Example:\n  strictly run tour.lam 'twice (\\x -> x + x) (choose 1 2)' --all\n  strictly run Main.hs main -- 12 < input.txt"
    )]
    Run(Run),
    /// Test each reported fact on generated arguments, and look for witnesses of laziness
    #[command(after_help = "Example:\n  strictly verify queens.hs")]
    Verify {
        /// The program
        file: PathBuf,
        #[command(flatten)]
        settings: Settings,
        #[command(flatten)]
        format: FormatChoice,
    },
    /// Print the least arguments at which a function may return, and the greatest at which it cannot
    #[command(after_help = "Example:\n  strictly frontier tour.lam twice")]
    #[command(mut_arg("format", |format| format.conflicts_with_all(["dot", "tikz"])))]
    Frontier {
        #[command(flatten)]
        definition: Definition,
        #[command(flatten)]
        reading: ReadingChoice,
        #[command(flatten)]
        settings: Settings,
        #[command(flatten)]
        markup: MarkupChoice,
        #[command(flatten)]
        drawing: DrawingChoice,
    },
    /// Print a function's Kleene iterates as a table, or the calls that one question needs
    #[command(after_help = "Example:\n  strictly trace tour.lam slow\n  strictly trace tour.lam --demand 'plusFour ⊥'")]
    Trace {
        /// The program
        file: PathBuf,
        /// A definition, a method, a local function or a library function: sum, area:12 (on that line), sum.go
        #[arg(required_unless_present = "demand")]
        name: Option<String>,
        /// Show the minimal function graph of this closed expression as it grows
        #[arg(long, value_name = "EXPR", allow_hyphen_values = true, conflicts_with = "name")]
        demand: Option<String>,
        #[command(flatten)]
        reading: ReadingChoice,
        #[command(flatten)]
        variant: VariantChoice,
        #[command(flatten)]
        effort: Effort,
        #[command(flatten)]
        markup: MarkupChoice,
    },
    /// Print the size and height of a type's lattice, or its Hasse diagram
    #[command(
        after_help = "Example:\n  strictly lattice '(Base -> Base) -> Base -> Base' --dot | dot -Tsvg > lattice.svg"
    )]
    Lattice {
        /// A type, such as '[Int] -> Int'
        #[arg(value_name = "TYPE")]
        type_: String,
        /// A program whose declared types TYPE may use
        #[arg(long)]
        file: Option<PathBuf>,
        #[command(flatten)]
        data: DataChoice,
        /// The variant whose lattice is meant; only refined has others than the default
        #[arg(long, value_name = "V", default_value = "higher-order")]
        variant: Variant,
        #[command(flatten)]
        drawing: DrawingChoice,
    },
    /// Write "is this expression undefined?" as a recursion scheme for HorSat2
    #[command(
        after_help = "\"The property is satisfied\" then means 0.\n\nExample:\n  strictly export tour.lam 'plusFour undefined' > question.hrs"
    )]
    Export {
        #[command(flatten)]
        question: Question,
    },
    /// Report the integers that each reachable function can be called with and can return
    #[command(after_help = "Example:\n  strictly values loop.hs --domain interval --entry start")]
    Values(Values),
    /// Report the live variables at each label of a flow chart, and its dead assignments
    #[command(after_help = "Example:\n  strictly live countdown.flow --format json")]
    Live {
        /// The flow chart
        file: PathBuf,
        #[command(flatten)]
        format: FormatChoice,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(strictly completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Question {
    /// The program
    pub file: PathBuf,
    /// A closed expression in the program's scope
    #[arg(value_name = "EXPR", allow_hyphen_values = true)]
    pub expression: String,
}

#[derive(Args)]
pub struct ReadingChoice {
    /// Read the equations as abstract ones, in which 0, 1, ∧ and ∨ are those of the lattice
    #[arg(long = "abstract")]
    pub is_abstract: bool,
}

#[derive(Args)]
pub struct Definition {
    /// The program
    pub file: PathBuf,
    /// A definition, a method or a local function: sum, area:12 (on that line), sum.go
    pub name: String,
}

#[derive(Args)]
pub struct Annotate {
    /// A program; with --diff or --write, any number of programs or folders
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
    /// Print the changes as a unified diff
    #[arg(long)]
    pub diff: bool,
    /// Replace each file that changes
    #[arg(long)]
    pub write: bool,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
#[command(mut_arg("variant", |variant| variant.default_value("refined")))]
pub struct Leaks {
    /// Programs (.hs, .lhs or .lam), or folders of them
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
    /// Exit with status 1 if there is any finding
    #[arg(long)]
    pub check: bool,
    #[command(flatten)]
    pub settings: Settings,
    #[command(flatten)]
    pub format: FormatChoice,
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub question: Question,
    /// What getArgs gives
    #[arg(last = true, value_name = "ARGS")]
    pub arguments: Vec<String>,
    /// The steps that one run may take [default: 100000000, or twenty times that for an action]
    #[arg(long, value_name = "N")]
    pub fuel: Option<u64>,
    /// Decides choose, random and anyNat
    #[arg(long, value_name = "N", default_value_t = 0, conflicts_with = "all")]
    pub seed: u64,
    /// List every outcome within the fuel, and say whether the list is complete
    #[arg(long)]
    pub all: bool,
    /// Count steps and thunks, on standard error
    #[arg(long)]
    pub stats: bool,
    /// Pass by value the arguments that this variant proves strict
    #[arg(long, value_name = "V")]
    pub by_value: Option<Variant>,
}

#[derive(Args)]
pub struct Explain {
    /// The program
    pub file: PathBuf,
    /// A definition, a method or a local function: sum, area:12 (on that line), sum.go
    pub name: String,
    /// One of its arguments, by name or by position from 1 [default: all]
    pub argument: Option<String>,
    #[command(flatten)]
    pub variant: VariantChoice,
    #[command(flatten)]
    pub effort: Effort,
    #[command(flatten)]
    pub format: FormatChoice,
}

#[derive(Args)]
pub struct Values {
    /// The program
    pub file: PathBuf,
    /// What to know of each integer
    #[arg(long, value_enum)]
    pub domain: DomainName,
    /// The one top-level definition that is called from outside, with any arguments [default with -e: it]
    #[arg(long, value_name = "NAME")]
    pub entry: Option<String>,
    /// Show what widening alone gives
    #[arg(long)]
    pub no_narrowing: bool,
    /// First list each join, widening and narrowing
    #[arg(long, conflicts_with = "format")]
    pub trace: bool,
    /// The steps allowed before the analysis settles for less
    #[arg(long, value_name = "N", default_value_t = values::DEFAULT_BUDGET)]
    pub budget: u64,
    #[command(flatten)]
    pub format: FormatChoice,
}

#[derive(Args)]
pub struct Settings {
    #[command(flatten)]
    variant: VariantChoice,
    /// How fixpoints are found; this changes only the cost
    #[arg(long, value_enum, default_value_t = SolverName::Frontier)]
    solver: SolverName,
    #[command(flatten)]
    effort: Effort,
}

#[derive(Args)]
pub struct VariantChoice {
    /// refined, higher-order, inlining, first-order, widened:K, widened-fast:K, dependence-free, johnsson or higher-order:K
    #[arg(long, value_name = "V", default_value_t)]
    pub variant: Variant,
}

#[derive(Args)]
pub struct Effort {
    #[command(flatten)]
    data: DataChoice,
    /// The steps allowed for a file before the analysis steps down to a cheaper variant
    /// [default: 150000000, a sixth of that for refined, and ten times that for the kleene solver]
    #[arg(long, value_name = "N")]
    budget: Option<u64>,
    /// The size of the largest jointly strict sets to look for
    #[arg(long, value_name = "N", default_value_t = Options::default().joint)]
    joint: usize,
}

#[derive(Args)]
pub struct DataChoice {
    /// The lattices of data types
    #[arg(long, value_enum, default_value_t = DataName::Deep)]
    pub data: DataName,
}

#[derive(Args)]
pub struct FormatChoice {
    /// The form of the output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    pub format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

/// The formats of `analyze`.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Layout {
    Text,
    Json,
    Markdown,
    Latex,
}

#[derive(Args)]
pub struct DrawingChoice {
    /// Draw the Hasse diagram, as DOT for Graphviz
    #[arg(long)]
    dot: bool,
    /// Draw it as a TikZ picture
    #[arg(long, conflicts_with = "dot")]
    tikz: bool,
}

impl From<DrawingChoice> for Option<Drawing> {
    fn from(choice: DrawingChoice) -> Option<Drawing> {
        choice.dot.then_some(Drawing::Dot).or(choice.tikz.then_some(Drawing::Tikz))
    }
}

#[derive(Args)]
pub struct MarkupChoice {
    /// The form of the output
    #[arg(long, value_enum, default_value_t = Markup::Text)]
    pub format: Markup,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum DataName {
    Deep,
    Flat,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum DomainName {
    Sign,
    Constant,
    Interval,
}

#[derive(Clone, Copy, ValueEnum)]
enum SolverName {
    Frontier,
    Kleene,
    Bdd,
}

impl From<DataName> for Data {
    fn from(name: DataName) -> Data {
        match name {
            DataName::Deep => Data::Deep,
            DataName::Flat => Data::Flat,
        }
    }
}

impl Effort {
    pub fn options(&self) -> Options {
        let options = Options::default().data(self.data.data.into()).joint(self.joint);
        self.budget.map_or(options, |steps| options.budget(steps))
    }
}

impl Settings {
    pub fn options(&self) -> Options {
        self.effort.options().variant(self.variant.variant).solver(match self.solver {
            SolverName::Frontier => Solver::Frontier,
            SolverName::Kleene => Solver::Kleene,
            SolverName::Bdd => Solver::Bdd,
        })
    }
}
