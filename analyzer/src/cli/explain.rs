//! The command that says why a fact is or is not proved.

use super::arguments::{Explain, Format};
use super::console::{Done, Stop, has_colour, print};
use super::files::Files;
use super::progress::progress;
use super::subject::{Subject, find, not_found};
use crate::report::{Explainer, Names};
use crate::{Analysis, Data, Options, Source, Variant};
use std::path::Path;
use strictly_analyses::explain::Target;
use strictly_base::{clipped, listed};
use strictly_core::ir;
use strictly_syntax::BARE_TERM;

pub fn explain(files: &mut Files, request: &Explain) -> Done {
    let (mut checked, mut argument) = (files.check(&request.file)?, request.argument.as_deref());
    let mut found = find(&mut checked, &request.name)?;
    // A bare term needs no name, so a word after it is its argument.
    if found.is_none() && argument.is_none() && request.file == Path::new(Source::TERM) {
        (found, argument) = (find(&mut checked, BARE_TERM)?, Some(request.name.as_str()));
    }
    let Subject { core, root, within } = &found.ok_or_else(|| not_found(&checked, &request.file, &request.name))?;
    let local = within.map(|(owner, place)| (&core.roots[owner], &core.roots[owner].locals[place]));
    if local.is_some_and(|(_, local)| local.arity == 0) {
        return Err(Stop::Usage(format!("`{}` is a local variable, and only a local function has facts", root.name)));
    }
    let options = request.effort.options().variant(request.variant.variant);
    let position = argument.map(|argument| position(core, root, argument)).transpose()?;
    let target = local.map_or(Target::Root(root), |(owner, local)| Target::Local(owner, local));
    let explained = strictly_analyses::explain::explain(core, target, position, &options, progress(&request.name))?;
    let explainer = Explainer::new(core, root, &explained);
    print(&if request.format.format == Format::Json {
        explainer.json(&request.file.to_string_lossy())
    } else {
        explainer.text(has_colour(&std::io::stdout()))
    })
}

/// An argument is given by its name or its position, which may have the `#` that reports print.
fn position(core: &ir::Program, root: &ir::Root, argument: &str) -> Done<usize> {
    let Names(names) = Names::new(core, root);
    let named = names.iter().position(|name| name == argument).map(|place| place + 1);
    let numbered = argument.strip_prefix('#').unwrap_or(argument).parse().ok();
    named.or(numbered).filter(|position| (1..=names.len()).contains(position)).ok_or_else(|| {
        let known = match names.len() {
            0 => "it takes none".into(),
            _ => format!("give {}, or a position from 1", clipped(&listed(&names, "or"), 200)),
        };
        Stop::Usage(format!("`{}` has no argument `{}`: {known}", root.name, clipped(argument, 60)))
    })
}

/// The command that explains the first fact which a later analysis loses against the first.
pub fn pointer(file: &Path, analyses: &[(Variant, Analysis)], options: &Options) -> Option<String> {
    let ((_, finest), others) = analyses.split_first()?;
    let (function, variant) = finest.all.iter().enumerate().find_map(|(place, function)| {
        let loses = |analysis: &Analysis| function.facts().iter().any(|fact| !analysis.all[place].proves(fact));
        others.iter().find(|(_, analysis)| loses(analysis)).map(|(variant, _)| (function, variant))
    })?;
    let file = if file == Path::new(Source::TERM) { "-e TERM".into() } else { shell_word(&file.to_string_lossy()) };
    let line = function.instance().map(|_| format!(":{}", function.line())).unwrap_or_default();
    let name = shell_word(&(strictly_base::prefix_name(function.name()) + &line));
    let data = if options.data == Data::Flat { " --data flat" } else { "" };
    Some(format!("To see where a fact is lost: strictly explain {file} {name} --variant {variant}{data}\n"))
}

fn shell_word(text: &str) -> String {
    let is_plain = text.chars().all(|character| character.is_alphanumeric() || "_-./:".contains(character));
    if is_plain { text.to_owned() } else { format!("'{}'", text.replace('\'', r"'\''")) }
}
