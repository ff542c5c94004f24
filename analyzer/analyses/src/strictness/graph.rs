//! The minimal function graph as it grows (Rosendahl, sections 6.2 to 6.5), for showing.
//!
//! Each step evaluates the needed calls in the last step's table, and then finds afresh what the question needs under
//! that same table. When neither changes, the table is a fixpoint on calls that need no others. It was reached from
//! below, so it agrees there with the least one.

use super::given::check_points;
use super::semantics::{Backend, Evaluated, Semantics};
use crate::options::Options;
use std::collections::BTreeSet;
use std::rc::Rc;
use strictly_base::solver::{Exhausted, Meter};
use strictly_base::{Error, OrderedMap, grouped};
use strictly_core::ir::{CallGroups, ExprId, FunctionId, Program};
use strictly_core::lattice::{Frontier, Point, Space, Tuple, tuples};

const MOST_CALLS: usize = 1000;
const MOST_STEPS: usize = 1000;
/// The most argument tuples of a function that is passed.
const MOST_SAMPLES: usize = 4096;

pub struct Graph<'p> {
    pub space: Space<'p>,
    /// Each with its captured values and arguments, in the order in which they were first needed.
    pub calls: Vec<(FunctionId, Tuple)>,
    pub steps: Vec<Step>,
    pub answer: Point,
}

#[derive(Default, PartialEq, Eq)]
pub struct Step {
    /// The values of the calls that have been needed so far.
    pub values: Vec<Point>,
    /// Places among those.
    pub needed: BTreeSet<usize>,
}

struct Growing {
    table: OrderedMap<(FunctionId, Tuple), Point>,
    /// The calls that have been read since this was last taken.
    read: Vec<usize>,
    recursive: cranelift_entity::EntitySet<FunctionId>,
    refusal: Option<String>,
}

/// The steps by which the constant `question` gets its value.
pub fn graph<'p>(program: &'p Program, question: FunctionId, options: &Options) -> Result<Graph<'p>, Error> {
    let (mut space, meter) = (options.space(program), Meter::new(options.steps(), None));
    check_points(program, &mut space, None)?;
    let recursive = CallGroups::new(program).recursive();
    let backend = Growing { table: OrderedMap::default(), read: Vec::new(), recursive, refusal: None };
    let mut semantics = Semantics::new(program, space, Rc::new(options.variant), meter, backend);
    let Ok((steps, answer)) = semantics.grow(question) else {
        let lack = "the budget ran out before the fixpoint; raise --budget";
        return Err(Error::TooLarge(semantics.backend.refusal.unwrap_or(lack.into())));
    };
    Ok(Graph { space: semantics.space, calls: semantics.backend.table.into_keys().collect(), steps, answer })
}

impl Semantics<'_, Growing> {
    fn grow(&mut self, question: FunctionId) -> Evaluated<(Vec<Step>, Point)> {
        let mut steps = Vec::new();
        self.body(question, &[])?;
        let mut needed: BTreeSet<usize> = self.backend.read.drain(..).collect();
        loop {
            let step = Step { values: self.backend.table.values().copied().collect(), needed };
            if steps.last() == Some(&step) {
                return Ok((steps, self.body(question, &[])?));
            }
            if steps.len() == MOST_STEPS {
                return Err(self.refuse(format!("the graph takes more than {} steps", grouped(MOST_STEPS))));
            }
            let found = step.needed.iter().map(|&place| self.evaluate(place)).collect::<Evaluated<Vec<_>>>()?;
            needed = self.needs(question)?;
            for (&place, found) in step.needed.iter().zip(found) {
                // A call's arguments grow with the table, so one that is new to it may give less than before.
                self.backend.table[place] = self.space.points.join(self.backend.table[place], found);
            }
            steps.push(step);
        }
    }

    fn evaluate(&mut self, place: usize) -> Evaluated {
        let ((function, key), _) = self.backend.table.get_index(place).expect("a place comes from the table");
        self.body(*function, &key.clone())
    }

    /// The calls that the question leads to under the present table.
    fn needs(&mut self, question: FunctionId) -> Evaluated<BTreeSet<usize>> {
        self.backend.read.clear();
        self.body(question, &[])?;
        let mut needed = BTreeSet::new();
        while let Some(place) = self.backend.read.pop() {
            if needed.insert(place) {
                self.evaluate(place)?;
            }
        }
        Ok(needed)
    }

    fn refuse(&mut self, problem: String) -> Exhausted {
        self.backend.refusal = Some(format!("{problem}, too many to show; `query` gives the value alone"));
        Exhausted
    }
}

impl Backend for Growing {
    const JOINS_ALL: bool = true;

    fn entry(semantics: &mut Semantics<Self>, function: FunctionId, key: &[Point]) -> Evaluated {
        // Such a function is a basic operation to the reader.
        if semantics.program.functions[function].is_built_in() && !semantics.backend.recursive.contains(function) {
            return semantics.body(function, key);
        }
        let entry = semantics.backend.table.entry((function, key.into()));
        let (place, value) = (entry.index(), *entry.or_insert(Point::BOTTOM));
        if place >= MOST_CALLS {
            return Err(semantics.refuse(format!("the graph has more than {} calls", grouped(MOST_CALLS))));
        }
        // Paying for each read bounds the memory that they take.
        semantics.spend(8)?;
        semantics.backend.read.push(place);
        Ok(value)
    }

    fn freeze(semantics: &mut Semantics<Self>, closure: ExprId) -> Evaluated {
        let factors = semantics.space.list_parameters(semantics.program.type_of(closure)).ok();
        let Some(samples) = factors.as_ref().and_then(|factors| tuples(factors, MOST_SAMPLES)) else {
            let most = grouped(MOST_SAMPLES);
            return Err(semantics.refuse(format!("a function that is passed has more than {most} argument tuples")));
        };
        let mut frontier = Frontier::new(factors.as_ref().map_or(0, Vec::len));
        for arguments in samples {
            let result = semantics.as_caller(None, |this| this.result(closure, &arguments))?;
            let known = frontier.at(&mut semantics.space.points, &arguments);
            if !semantics.space.points.is_below(result, known) {
                frontier.add(&arguments, result);
            }
            semantics.spend(1)?;
        }
        Ok(frontier.finish(&mut semantics.space.points))
    }
}
