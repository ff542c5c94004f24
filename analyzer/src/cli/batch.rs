//! Analysing many files. Those that import each other are lowered and solved together.

use super::console::{Done, Stop, abandon, complaint, drawn, print_bytes, say};
use super::files::{Files, missing, missing_imports, no_source};
use super::progress::{files_done, progress};
use crate::annotate::Analysed;
use crate::{Diagnostics, Module, Options, Project, Skipped, Source};
use hashbrown::HashMap;
use itertools::Itertools;
use petgraph::unionfind::UnionFind;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use strictly_analyses::{Analyser, Findings};
use strictly_base::{OrderedMap, counted, first_few, grouped, listed};
use strictly_check::tree::{DefId, ModuleId};
use strictly_check::{Checked, Purpose};
use strictly_core::ir;

/// One module that has been analysed.
pub struct Unit<'a> {
    pub source: &'a Source,
    pub path: &'a Path,
    checked: &'a Checked,
    module: ModuleId,
    defs: &'a [DefId],
    /// Among the files that were named.
    pub place: usize,
    pub is_one_of_many: bool,
    pub core: &'a ir::Program,
    pub roots: &'a [ir::Root],
    pub findings: Findings,
    pub skipped: Vec<Skipped>,
    /// For standard error.
    pub notes: String,
}

impl Unit<'_> {
    pub fn analysed(&self) -> Analysed<'_> {
        let Unit { checked, module, core, defs, roots, .. } = *self;
        Analysed { checked, module, core, defs, roots, functions: &self.findings.analysis.all }
    }
}

/// What is to be printed for one file.
#[derive(Default)]
struct Output {
    text: Vec<u8>,
    notes: String,
}

#[derive(Default)]
struct Tally {
    modules: usize,
    refused: usize,
    analysed: usize,
    inexact: usize,
    skipped: usize,
    /// The modules that were not found, each with how many import it.
    missing: BTreeMap<String, usize>,
}

struct Batch<'a, F> {
    paths: &'a [PathBuf],
    options: &'a Options,
    with_details: bool,
    is_many: bool,
    report: F,
    /// Outputs wait here until those of the files before them have been printed.
    waiting: BTreeMap<usize, Output>,
    printed: usize,
    /// One warning of a guess at a version is enough.
    has_guessed: bool,
    status: u8,
    tally: Tally,
}

/// Prints what `report` makes of each module in `paths`, in their order. Exit status is the worst of any.
pub fn each_module<T: Into<Vec<u8>>>(
    files: &mut Files,
    paths: &[PathBuf],
    options: &Options,
    with_details: bool,
    report: impl FnMut(&mut Unit) -> Done<T>,
) -> Done {
    options.check()?;
    let (is_many, paths) = (paths.len() > 1 || paths[0].is_dir(), programs_in(paths)?);
    let mut batch = Batch {
        paths: &paths,
        options,
        with_details,
        is_many,
        report,
        waiting: BTreeMap::new(),
        printed: 0,
        has_guessed: false,
        status: 0,
        tally: Tally::default(),
    };
    let mut modules = Vec::new();
    for (place, module) in files.0.modules(&paths).into_iter().enumerate() {
        match module {
            Ok(module) => modules.push((place, module)),
            Err(error) => batch.refuse(place, error.into())?,
        }
    }
    let mut last = None;
    for group in connected(&modules) {
        drop(last);
        let (places, targets): (Vec<usize>, _) = group.iter().map(|(place, module)| (*place, module.id)).unzip();
        last = batch.program(&mut Checked::new(group[0].1.modules.clone(), targets), &places)?;
    }
    abandon((last, modules));
    say(&if is_many { batch.tally.summary() } else { String::new() });
    Err(Stop::Status(batch.status))
}

/// The paths, with each folder replaced by the programs under it.
fn programs_in(paths: &[PathBuf]) -> Done<Vec<PathBuf>> {
    let mut found = Vec::new();
    for path in paths {
        if !path.is_dir() {
            found.push(path.clone());
            continue;
        }
        for link in strictly_project::linked_folders(path) {
            say(&format!("Warning: {} is a link to a folder, and is searched only if it is named\n", link.display()));
        }
        let before = found.len();
        found.extend(Project::files_in(path).into_iter().collect::<Result<Vec<_>, _>>()?);
        if found.len() == before {
            return Err(Stop::Usage(format!("{} has no .hs, .lhs or .lam file in it", path.display())));
        }
    }
    Ok(found)
}

/// The modules in groups that share no import.
fn connected(modules: &[(usize, Module)]) -> Vec<Vec<&(usize, Module)>> {
    let mut all: OrderedMap<ModuleId, Module> = modules.iter().map(|(_, module)| (module.id, module.clone())).collect();
    let (mut edges, mut next) = (Vec::new(), 0);
    while let Some((_, module)) = all.get_index(next) {
        edges.extend(module.imports().into_iter().map(|imported| (next, all.insert_full(imported.id, imported).0)));
        next += 1;
    }
    let (mut sets, mut groups) = (UnionFind::new(all.len()), OrderedMap::<usize, Vec<_>>::default());
    edges.into_iter().for_each(|(from, to)| _ = sets.union(from, to));
    for one in modules {
        groups.entry(sets.find_mut(all.get_index_of(&one.1.id).unwrap_or_default())).or_default().push(one);
    }
    groups.into_values().collect()
}

impl<T: Into<Vec<u8>>, F: FnMut(&mut Unit) -> Done<T>> Batch<'_, F> {
    fn put(&mut self, place: usize, output: Output) -> Done {
        self.waiting.insert(place, output);
        files_done(self.printed + self.waiting.len(), self.paths.len());
        while let Some(Output { text, notes }) = self.waiting.remove(&self.printed) {
            self.printed += 1;
            say(&notes);
            print_bytes(&text)?;
        }
        Ok(())
    }

    fn complain(&mut self, stop: Stop) -> String {
        let (status, message) = complaint(stop);
        self.status = self.status.max(status);
        message
    }

    fn refuse(&mut self, place: usize, stop: Stop) -> Done {
        self.tally.refused += 1;
        let notes = self.complain(stop);
        self.put(place, Output { notes, ..Output::default() })
    }

    /// Gives the core program, unless all is refused.
    fn program(&mut self, checked: &mut Checked, places: &[usize]) -> Done<Option<ir::Program>> {
        if let Some(errors) = checked.errors().filter(|_| !self.is_many) {
            return self.refuse(places[0], errors.into()).map(|()| None);
        }
        let targets: hashbrown::HashSet<ModuleId> = checked.targets.iter().copied().collect();
        for errors in checked.members.iter().filter(|id| !targets.contains(*id)).filter_map(|&id| checked.errors_of(id))
        {
            let message = self.complain(errors.into());
            say(&message);
        }
        let guess = checked.guess().filter(|_| !self.has_guessed);
        self.has_guessed |= guess.is_some();
        let departures = Diagnostics::joined([checked.departures()].into_iter().chain(guess));
        say(&if self.is_many { departures.lines() } else { drawn(&departures) });
        let sound = checked.members.iter().filter(|&&id| targets.contains(&id) && checked.unit(id).errors.is_empty());
        let defs: Vec<DefId> = sound.flat_map(|&id| checked.supported(id)).collect();
        let purpose = if self.with_details { Purpose::Report } else { Purpose::Facts };
        let (core, defs) = match checked.lower_for(purpose, &defs) {
            Ok(lowered) => lowered,
            Err(errors) => {
                return places.iter().try_for_each(|&place| self.refuse(place, errors.clone().into())).map(|()| None);
            }
        };
        let mut analyser = Analyser::new(&core, self.options, progress(checked.source().name()))?;
        let mut ranges = HashMap::<ModuleId, Range<usize>>::new();
        defs.iter().enumerate().for_each(|(at, def)| ranges.entry(def.module).or_insert(at..at).end += 1);
        for (&place, &module) in places.iter().zip(&checked.targets) {
            let own = ranges.get(&module).cloned().unwrap_or_default();
            let (defs, roots) = (&defs[own.clone()], &core.roots[own]);
            let output = match checked.errors_of(module) {
                Some(errors) => Err(errors.into()),
                None => analyser.analyze(roots, self.with_details).map_err(Stop::from),
            };
            match output.and_then(|findings| self.module(checked, module, place, &core, (defs, roots), findings)) {
                Ok(output) => self.put(place, output)?,
                Err(stop) => self.refuse(place, stop)?,
            }
        }
        drop(analyser);
        Ok(Some(core))
    }

    fn module(
        &mut self,
        checked: &Checked,
        module: ModuleId,
        place: usize,
        core: &ir::Program,
        (defs, roots): (&[DefId], &[ir::Root]),
        findings: Findings,
    ) -> Done<Output> {
        let (warnings, source) = (checked.warnings(module), &checked.unit(module).code.source);
        let notes =
            if self.is_many { warnings.lines() } else { drawn(&warnings) + &missing_imports(checked.unit(module)) };
        let skipped: Vec<Skipped> = checked.omissions(module).map(Skipped::from).collect();
        let tally = &mut self.tally;
        (tally.modules, tally.analysed, tally.skipped) =
            (tally.modules + 1, tally.analysed + roots.len(), tally.skipped + skipped.len());
        tally.inexact += findings.analysis.all.iter().filter(|function| !function.is_exact()).count();
        missing(checked.unit(module)).for_each(|name| *tally.missing.entry(name.to_owned()).or_default() += 1);
        let (path, is_one_of_many) = (self.paths[place].as_path(), self.is_many);
        let mut unit =
            Unit { source, path, checked, module, defs, place, is_one_of_many, core, roots, findings, skipped, notes };
        Ok(Output { text: (self.report)(&mut unit)?.into(), notes: unit.notes })
    }
}

impl Tally {
    fn summary(&self) -> String {
        const MOST_NAMED: usize = 10;
        let commonest = self.missing.iter().sorted_by_key(|&(_, &count)| std::cmp::Reverse(count));
        let names = first_few(commonest.map(|(name, _)| name.clone()).collect(), MOST_NAMED);
        let missing = no_source("", &listed(names, "or"));
        let [inexact, skipped, refused] = [self.inexact, self.skipped, self.refused].map(grouped);
        let (modules, analysed) = (counted(self.modules, "module"), counted(self.analysed, "definition"));
        format!(
            "{missing}{modules} and {analysed} analysed, {inexact} of them not exactly; {skipped} skipped; {refused} of the files refused\n"
        )
    }
}
