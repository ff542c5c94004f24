//! Checked modules, each kept until its text or an interface that it imports changes.

use crate::graph::{Graph, Node, layers};
use crate::{Import, Loader, library, parallel};
use hashbrown::HashMap;
use itertools::Itertools;
use std::sync::Arc;
use strictly_base::{Build, OrderedMap, Problem, Source};
use strictly_check::tree::{ModuleId, Modules};
use strictly_check::{Answer, Header, Parsed, Prepared, Reach, Request, check};

/// Counts the changes of one module's interface, and of those under it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Revision(u64);

/// What a check took besides the module's text.
#[derive(PartialEq, Eq)]
struct Inputs {
    answers: Vec<Answer>,
    revisions: Vec<Revision>,
}

/// What a loader said to an `#include`.
struct Inclusion {
    path: String,
    includer: Source,
    answer: Result<Option<Source>, String>,
}

struct Entry {
    source: Source,
    inclusions: Vec<Inclusion>,
    header: Header,
    /// Until this text has been checked.
    parsed: Option<Parsed>,
}

#[derive(Default)]
pub struct Cache {
    modules: Arc<Modules>,
    /// By the names of their sources.
    ids: HashMap<String, ModuleId>,
    entries: HashMap<ModuleId, Entry>,
    checks: HashMap<ModuleId, (Inputs, Revision)>,
}

impl Cache {
    /// Brings `sources` and all that they import up to date, and gives their ids among the modules.
    pub fn update(&mut self, sources: &[Source], loader: &mut dyn Loader) -> (Arc<Modules>, Vec<ModuleId>) {
        library::load(ModuleId::BASE, Arc::make_mut(&mut self.modules));
        let targets = sources.iter().map(|source| self.id(source)).collect_vec();
        let mut graph = self.discover(targets.iter().copied().zip(sources.iter().cloned()), loader);
        for layer in layers(&mut graph, &targets) {
            self.check_layer(&layer, &graph);
        }
        (self.modules.clone(), targets)
    }

    fn id(&mut self, source: &Source) -> ModuleId {
        let next = ModuleId::of_program(self.ids.len());
        *self.ids.entry_ref(source.name()).or_insert(next)
    }

    /// Follows imports a wave at a time. The loader is asked on this thread, and each wave is parsed in parallel.
    fn discover(&mut self, sources: impl Iterator<Item = (ModuleId, Source)>, loader: &mut dyn Loader) -> Graph {
        let (mut graph, mut wave) = (Graph::new(), sources.collect::<OrderedMap<_, _>>());
        while !wave.is_empty() {
            self.read(&wave, loader);
            let mut next = OrderedMap::default();
            for &id in wave.keys() {
                let header = &self.entries[&id].header;
                let (name, requests) = (header.name, header.requests.clone());
                let answer = |request: Request| (request.module.text(), self.answer(id, request, loader, &mut next));
                let imports = requests.into_iter().map(answer).collect();
                graph.insert(id, Node { name: name.text(), imports });
            }
            next.retain(|id, _| !graph.contains_key(id));
            wave = next;
        }
        graph
    }

    /// Parses those of the sources that are new or have changed.
    fn read(&mut self, sources: &OrderedMap<ModuleId, Source>, loader: &mut dyn Loader) {
        let mut include =
            |path: &str, includer: &Source| loader.include(path, includer).map_err(|error| error.to_string());
        let mut changed = Vec::new();
        for (&id, source) in sources {
            let is_current = |entry: &Entry| {
                entry.source == *source
                    && entry.inclusions.iter().all(|one| include(&one.path, &one.includer) == one.answer)
            };
            if !self.entries.get(&id).is_some_and(is_current) {
                let mut inclusions = Vec::new();
                let prepared = Prepared::new(source, &mut |path, includer| {
                    let answer = include(path, includer);
                    inclusions.push(Inclusion {
                        path: path.into(),
                        includer: includer.clone(),
                        answer: answer.clone(),
                    });
                    answer
                });
                changed.push((id, source.clone(), inclusions, prepared));
            }
        }
        self.entries.extend(parallel::map(changed, |(id, source, inclusions, prepared)| {
            let (header, parsed) = prepared.parse();
            (id, Entry { source, inclusions, header, parsed: Some(parsed) })
        }));
    }

    /// As in GHC, a module of the program hides a built-in one. Its source is added to `found`.
    fn answer(
        &mut self,
        id: ModuleId,
        request: Request,
        loader: &mut dyn Loader,
        found: &mut OrderedMap<ModuleId, Source>,
    ) -> Answer {
        let (Entry { source, header, .. }, module) = (&self.entries[&id], request.module.text());
        let build = source.build.clone();
        let real = if request.reach == Reach::BuiltIn { module } else { build.real_module(module) };
        let is_reached = |_: &ModuleId| {
            let package = library::package(real);
            match request.reach {
                Reach::Package(named) => named.text() == package && build.may_import(package, module),
                Reach::Anywhere => {
                    build.may_import(package, module)
                        || package == "base" && module != "Prelude" && build.dependencies.contains_key("base-noprelude")
                }
                Reach::BuiltIn | Reach::Nowhere => true,
            }
        };
        let loaded = match request.reach {
            Reach::Anywhere => loader.import(&Import { module, importer: source, importer_module: header.name.text() }),
            Reach::BuiltIn | Reach::Package(_) => Ok(None),
            Reach::Nowhere => return Answer::Missing,
        };
        match loaded {
            Err(why) => Answer::Refused(Problem::whole(format!("the module `{module}` cannot be read: {why}"))),
            Ok(Some(source)) => {
                let id = self.id(&source);
                found.entry(id).or_insert(source);
                Answer::Found(id)
            }
            Ok(None) => library::find(real)
                .filter(is_reached)
                .inspect(|&id| library::load(id, Arc::make_mut(&mut self.modules)))
                .map_or(Answer::Missing, Answer::Found),
        }
    }

    fn inputs(&self, node: &Node, build: &Build) -> Inputs {
        let mut inputs = Inputs { answers: Vec::new(), revisions: Vec::new() };
        for (wanted, answer) in &node.imports {
            let mut answer = answer.clone();
            if let Answer::Found(id) = answer
                && let Some(&(_, revision)) = self.checks.get(&id)
            {
                let unit = &self.modules[id].unit;
                let (file, name) = (unit.code.source.name(), unit.name.text());
                // A preprocessor of its own may write another header.
                let is_read = unit.errors.is_empty() && unit.code.language.untrusted.is_none();
                if name != *wanted && name != build.real_module(wanted) && is_read {
                    answer =
                        Answer::Refused(Problem::whole(format!("{file} holds the module `{name}`, not `{wanted}`")));
                }
                inputs.revisions.push(revision);
            }
            inputs.answers.push(answer);
        }
        inputs
    }

    /// Checks, in parallel, those of the modules that are out of date.
    fn check_layer(&mut self, layer: &[ModuleId], graph: &Graph) {
        let mut stale = Vec::new();
        for &id in layer {
            let (inputs, parsed) = (
                self.inputs(&graph[&id], &self.entries[&id].source.build),
                self.entries.get_mut(&id).and_then(|one| one.parsed.take()),
            );
            if parsed.is_some() || self.checks.get(&id).is_none_or(|(earlier, _)| *earlier != inputs) {
                stale.push((id, inputs, parsed));
            }
        }
        let checked = parallel::map(stale, |(id, inputs, parsed)| {
            (check(id, &self.entries[&id].header, parsed, &inputs.answers, self.modules.interfaces()), inputs)
        });
        for (module, inputs) in checked {
            let (id, modules, earlier) = (module.id, Arc::make_mut(&mut self.modules), self.checks.get(&module.id));
            let before = earlier.filter(|one| one.0 == inputs).map(|_| modules.interfaces().fingerprint(id));
            modules.insert(module.into());
            let is_same = before.is_some_and(|before| before == modules.interfaces().fingerprint(id));
            let revision =
                earlier.map_or(Revision::default(), |&(_, Revision(count))| Revision(count + u64::from(!is_same)));
            self.checks.insert(id, (inputs, revision));
        }
    }
}

#[test]
fn a_module_is_kept_until_its_text_or_an_interface_under_it_changes() {
    let mut cache = Cache::default();
    let mut middle = |text: &str| {
        let mut loader = |name: &str| match name {
            "A" => Some(Source::new("A.hs", &format!("module A where\n{text}"))),
            "B" => Some(Source::new("B.hs", "module B where\nimport A\nb = a")),
            _ => None,
        };
        let (modules, ids) = cache.update(&[Source::new("C.hs", "import B\nc = b")], &mut loader);
        modules.get(modules[ids[0]].imports[0]).cloned().unwrap()
    };
    let start = "class K t where { k :: t }\ndata T = T Int\ntype S = T\na x = not x";
    let mut before = middle(start);
    // An edit of code leaves the importer alone. Any other does not.
    for (old, new, is_kept) in [
        ("not x", "let y = [x] in and y", true),
        ("not x", "x + 1", false),
        ("T Int", "T !Int", false),
        ("T Int", "T Bool", false),
        ("= T\n", "= [T]\n", false),
        ("k :: t", "k :: [t]", false),
        ("type", "instance K T\ntype", false),
        ("type", "infixr 2 `a`\ntype", false),
    ] {
        assert_eq!(Arc::ptr_eq(&before, &middle(&start.replace(old, new))), is_kept, "{new}");
        before = middle(start);
    }
}
