//! The commands for the classic analyses that are not about strictness.

use super::arguments::{DomainName, Format, Values};
use super::console::{Done, Stop, drawn, print, say};
use super::files::Files;
use super::inspect::lower_definition;
use super::progress::progress;
use crate::Source;
use crate::report::{history_text, live_json, live_text, values_json, values_text};
use std::path::Path;
use strictly_analyses::live::flow;
use strictly_analyses::values::{self, Constants, Domain, Intervals, Signs, Stage};
use strictly_base::grouped;
use strictly_base::solver::Meter;
use strictly_syntax::BARE_TERM;

pub fn values(files: &mut Files, arguments: &Values) -> Done {
    match arguments.domain {
        DomainName::Sign => values_in::<Signs>(files, arguments),
        DomainName::Constant => values_in::<Constants>(files, arguments),
        DomainName::Interval => values_in::<Intervals>(files, arguments),
    }
}

fn values_in<D: Domain>(files: &mut Files, arguments: &Values) -> Done {
    let file = arguments.file.to_string_lossy();
    let Some(entry) = arguments.entry.as_deref().or((file == Source::TERM).then_some(BARE_TERM)) else {
        return Err(Stop::Usage("give --entry NAME, the definition that is called from outside".into()));
    };
    let core = lower_definition(files, &arguments.file, entry)?;
    let (entry, narrows) = (core.roots[0].function, !arguments.no_narrowing);
    let meter = || Meter::new(arguments.budget, progress(&file));
    if arguments.trace {
        print(&(history_text(&core, &values::history::<D>(&core, entry, narrows, meter())) + "\n"))?;
    }
    let values = values::analyze::<D>(&core, entry, narrows, meter());
    let loss = match values.stage {
        Stage::Unsolved => Some("every value is reported as `any`"),
        Stage::Narrowing => Some("narrowing stopped early"),
        Stage::Finished => None,
    };
    if let Some(loss) = loss {
        let budget = grouped(arguments.budget);
        say(&format!(
            "Warning: {file}: the budget of {budget} steps ran out, so {loss}. The result is sound; --budget raises the limit.\n"
        ));
    }
    print(&match arguments.format.format {
        Format::Text => values_text(&values),
        Format::Json => values_json(&file, &values),
    })
}

pub fn live(file: &Path, format: Format) -> Done {
    let source = strictly_project::read(file)?;
    let (chart, warnings) = flow::parse(&source)?;
    say(&drawn(&warnings));
    let live = strictly_analyses::live::analyze(&chart)?;
    print(&match format {
        Format::Text => live_text(&live),
        Format::Json => live_json(source.name(), &live),
    })
}
