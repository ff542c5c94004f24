//! What the text report says beyond the facts: nested parts, needs under a demand on the result, and the formula.

use super::formula::{Formula, formula};
use super::probes::Prober;
use super::semantics::Evaluated;
use super::sieve::Sieve;
use itertools::Itertools;
use strictly_core::ir::{Tag, TypeId};
use strictly_core::lattice::{Layout, Point, Storage};

/// How many parts deep the report goes.
const DEEPEST: usize = 4;

/// A step from a value to a part of it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Part {
    pub owner: TypeId,
    pub tag: Tag,
    /// Counted from 0 among the constructor's fields.
    pub field: usize,
}

/// An argument, counted from 0, or a part inside it.
#[derive(Clone, PartialEq, Eq)]
pub struct Path {
    pub argument: usize,
    pub parts: Vec<Part>,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Need {
    Value(Path),
    Spine(Path),
}

/// How much of a list result is needed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Demand {
    Spine,
    Elements,
}

#[derive(Default)]
pub struct Details {
    /// What must be defined for the call to return.
    pub needs: Vec<Need>,
    /// What a demand on a list result needs besides what a lesser one does. `None` if it can never be met.
    pub demands: Vec<(Demand, Option<Vec<Need>>)>,
    pub formula: Option<Formula>,
}

pub fn details(prober: &mut Prober, type_: TypeId) -> Evaluated<Details> {
    let mut details = Details::default();
    let Some(mut known) = needs(prober, Point::BOTTOM)? else { return Ok(details) };
    details.needs = known.clone();
    let space = prober.oracle.space();
    let result = space.types.result(type_);
    if space.types.element(result).is_some() && space.layout(result).is_some() {
        let lacks_element = space.points.with_slots(&[Point::BOTTOM]);
        for (demand, failure) in [(Demand::Spine, Point::INFINITE), (Demand::Elements, lacks_element)] {
            let Some(all) = needs(prober, failure)? else {
                details.demands.push((demand, None));
                break;
            };
            details.demands.push((demand, Some(all.iter().filter(|need| !known.contains(need)).cloned().collect())));
            known = all;
        }
    }
    details.formula = formula(prober, type_)?;
    Ok(details)
}

/// The parts of the arguments without which the result is at most `failure`. `None` if it always is.
fn needs(prober: &mut Prober, failure: Point) -> Evaluated<Option<Vec<Need>>> {
    let count = prober.parameters.len();
    let mut search = Search { prober, failure, found: Vec::new(), slots: Vec::new() };
    if search.fails(&[], Point::TOP)? {
        return Ok(None);
    }
    let mut arguments = Sieve::new(count, search.prober.may_group);
    while let Some(argument) = arguments.next(|places| search.fails(&places.collect_vec(), Point::BOTTOM))? {
        search.visit(&mut Path { argument, parts: Vec::new() }, Some(search.prober.parameters[argument]))?;
    }
    Ok(Some(search.found))
}

struct Search<'s, 'a, 'p> {
    prober: &'s mut Prober<'a, 'p>,
    failure: Point,
    found: Vec<Need>,
    /// For each part of the current path, its owner's number of slots and its own slot.
    slots: Vec<(usize, usize)>,
}

impl Search<'_, '_, '_> {
    fn fails(&mut self, arguments: &[usize], inner: Point) -> Evaluated<bool> {
        let points = &mut self.prober.oracle.space().points;
        let point = self.slots.iter().rev().fold(inner, |inner, &(width, slot)| points.with_slot(width, slot, inner));
        if self.failure == Point::BOTTOM {
            return self.prober.is_undefined(arguments, point);
        }
        let value = self.prober.value(arguments, point)?;
        Ok(self.prober.oracle.space().points.is_below(value, self.failure))
    }

    /// Looks inside a part that is needed. Each need implies those around it, so no other part has any.
    fn visit(&mut self, path: &mut Path, type_: Option<TypeId>) -> Evaluated<()> {
        self.found.push(Need::Value(path.clone()));
        let Some((owner, layout)) = type_.and_then(|type_| Some((type_, self.prober.oracle.space().layout(type_)?)))
        else {
            return Ok(());
        };
        if layout.is_recursive {
            if !self.fails(&[path.argument], Point::INFINITE)? {
                return Ok(());
            }
            self.found.push(Need::Spine(path.clone()));
        }
        if path.parts.len() < DEEPEST { self.visit_fields(path, owner, &layout) } else { Ok(()) }
    }

    fn visit_fields(&mut self, path: &mut Path, owner: TypeId, layout: &Layout) -> Evaluated<()> {
        let (width, space) = (layout.slots.len(), self.prober.oracle.space());
        // A recursive value may lack each field in another node, and the ways to split it would multiply.
        let mut around = path.parts.iter().filter_map(|part| space.layout(part.owner));
        let may_group = !layout.is_recursive && around.all(|outer| !outer.is_recursive);
        for (tag, places) in &layout.constructors {
            let stored = |(field, &place)| if let Storage::Slot(slot) = place { Some((field, slot)) } else { None };
            let (fields, slots): (Vec<usize>, Vec<usize>) = places.iter().enumerate().filter_map(stored).unzip();
            let mut sieve = Sieve::new(fields.len(), may_group);
            while let Some(place) = sieve.next(|group| {
                let lacking = slots[group.start]..slots[group.end - 1] + 1;
                let point = self.prober.oracle.space().points.with_range(width, lacking, Point::BOTTOM);
                self.fails(&[path.argument], point)
            })? {
                path.parts.push(Part { owner, tag, field: fields[place] });
                self.slots.push((width, slots[place]));
                self.visit(path, layout.slots[slots[place]])?;
                self.slots.pop();
                path.parts.pop();
            }
        }
        Ok(())
    }
}
