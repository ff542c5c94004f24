//! Lowering each definition once for each type at which it is used.

use super::monomorphize::Monomorphizer;
use crate::frontend::resolve::Term;
use crate::frontend::resolve::tree::{Bindings, DefId, LocalId, Origin, Tree};
use crate::frontend::types::Typing;
use crate::ir::Variable;
use crate::ir::find_captures;
use crate::ir::{Expr, ExprId, Function, FunctionId, Program, TypeId, VarId};
use crate::support::deep;
use crate::support::limits::Limit;
use crate::text::{Problem, Span};
use cranelift_entity::{EntitySet, SecondaryMap};
use hashbrown::HashMap;

pub type Lowered<T = ExprId> = Result<T, Limit>;

/// The instances asked of one binding group while it is in scope.
#[derive(Default)]
struct Group {
    instances: HashMap<(DefId, Term), FunctionId>,
    /// In order of first use.
    wanted: Vec<(FunctionId, DefId, Term)>,
    parent: Option<FunctionId>,
}

pub struct Lowering<'a> {
    pub tree: &'a Tree,
    pub typing: &'a Typing,
    pub types: Monomorphizer<'a>,
    pub program: Program,
    pub locals: SecondaryMap<LocalId, VarId>,
    pub current: FunctionId,
    /// The binding groups in scope, the top level first, and the one that each definition is in.
    groups: Vec<Group>,
    group_of: SecondaryMap<DefId, usize>,
    instantiated: EntitySet<DefId>,
    repeats: usize,
    /// Work that makes no expression, which counts towards the program's size all the same.
    pub overhead: usize,
    /// The last definition of the file that was entered.
    place: Option<Span>,
}

/// The core program for `roots` and all that they use.
pub fn lower(tree: &Tree, typing: &Typing, roots: &[DefId]) -> Result<Program, Problem> {
    let (program, locals, current, group_of, instantiated, repeats, overhead, place) = Default::default();
    let (types, groups) = (Monomorphizer::new(tree, typing), vec![Group::default()]);
    let mut lowering = Lowering {
        tree,
        typing,
        types,
        program,
        locals,
        current,
        groups,
        group_of,
        instantiated,
        repeats,
        overhead,
        place,
    };
    match lowering.all(roots) {
        Ok(()) => Ok(Program { types: lowering.types.types, lexicon: tree.lexicon.clone(), ..lowering.program }),
        Err(limit) => {
            let problem = Problem { span: lowering.place, ..Problem::limit(Span::default(), limit) };
            Err(match limit {
                Limit::Instances | Limit::TypeSize => problem.help("each definition is analysed at every type at which it is used, and polymorphic recursion has endlessly many"),
                _ => problem,
            })
        }
    }
}

impl Lowering<'_> {
    fn all(&mut self, roots: &[DefId]) -> Lowered<()> {
        for &def in roots {
            self.blame(def);
            let general = self.typing.schemes[def].term;
            // A question's open types default, as they would at a prompt.
            let term = if self.tree.defs[def].origin == Origin::Question {
                self.types.closed(general)
            } else {
                self.types.opaque(general)
            };
            let root = self.root(def, term)?;
            self.program.roots.push(root);
        }
        self.lower_wanted()?;
        let instances = self.groups[0].wanted.iter().map(|&(function, def, _)| (def, function)).collect();
        self.program.definitions = self.definitions(instances)?;
        find_captures(&mut self.program)
    }

    fn blame(&mut self, def: DefId) {
        if self.tree.defs[def].origin == Origin::File {
            self.place = Some(self.tree.defs[def].span);
        }
    }

    pub fn add(&mut self, expr: Expr, type_: TypeId) -> Lowered {
        Limit::ProgramSize.check(self.program.exprs.len() + self.program.variables.len() + self.overhead)?;
        Ok(self.program.exprs.push((expr, type_)))
    }

    pub fn variable(&mut self, type_: TypeId) -> VarId {
        self.program.variables.push(Variable { type_, owner: self.current })
    }

    /// New variables for the first `count` parameters of a function type.
    pub fn parameters(&mut self, function: TypeId, count: usize) -> Box<[VarId]> {
        let types: Vec<TypeId> = self.types.types.parameters(function).take(count).collect();
        types.into_iter().map(|type_| self.variable(type_)).collect()
    }

    /// The instance of `def` at the closed type `term`. Its body is lowered before its group is left.
    pub fn instance(&mut self, def: DefId, term: Term) -> Lowered<FunctionId> {
        let group = &mut self.groups[self.group_of[def]];
        if let Some(&known) = group.instances.get(&(def, term)) {
            return Ok(known);
        }
        self.repeats += usize::from(!self.instantiated.insert(def));
        Limit::Instances.check(self.repeats)?;
        let (name, type_, (parameters, captures, body)) =
            (self.tree.defs[def].name, self.types.erased(term)?, Default::default());
        let (parent, is_prelude) = (group.parent, self.tree.defs[def].origin == Origin::Prelude);
        let function =
            self.program.functions.push(Function { name, type_, parameters, captures, body, parent, is_prelude });
        group.instances.insert((def, term), function);
        group.wanted.push((function, def, term));
        Ok(function)
    }

    /// Lowers the instances of the innermost group, which may ask for more.
    fn lower_wanted(&mut self) -> Lowered<()> {
        let (outer, mut next) = (self.current, 0);
        while let Some(&(function, def, term)) = self.groups.last().and_then(|group| group.wanted.get(next)) {
            next += 1;
            self.blame(def);
            self.current = function;
            let (scheme, clauses, type_) =
                (&self.typing.schemes[def], self.tree.defs[def].clauses(), self.program.functions[function].type_);
            self.types.bind(&scheme.variables, scheme.term, term);
            let (parameters, body) = deep(|| self.function(clauses, type_))?;
            self.types.unbind(&scheme.variables);
            let function = &mut self.program.functions[function];
            (function.parameters, function.body) = (parameters, body);
        }
        self.current = outer;
        Ok(())
    }

    /// `body` under `bindings`. Only the instances that are used exist.
    pub fn with_bindings(&mut self, bindings: &Bindings, body: impl FnOnce(&mut Self) -> Lowered) -> Lowered {
        bindings.defs.iter().for_each(|&def| self.group_of[def] = self.groups.len());
        self.overhead += bindings.defs.len();
        self.groups.push(Group { parent: Some(self.current), ..Group::default() });
        let mut body = deep(|| body(self))?;
        for &forced in bindings.forced.iter().rev() {
            let forced = self.expression(forced)?;
            body = self.seq(forced, body)?;
        }
        self.lower_wanted()?;
        let functions: Box<[FunctionId]> =
            self.groups.pop().into_iter().flat_map(|group| group.wanted).map(|(function, ..)| function).collect();
        if functions.is_empty() { Ok(body) } else { self.add(Expr::Let(functions, body), self.program.type_of(body)) }
    }
}
