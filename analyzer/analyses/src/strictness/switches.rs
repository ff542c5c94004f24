//! A copy of a program in which a question can make one local variable undefined.
//!
//! `let x = e in b` is read as `let x = seq s e in b`, for a *switch* `s` that the function around it turns on. A
//! *probe* is `b` as a function of the switch.
//!
//! Each switch is in the key of every variable that depends on it, so a function has only a few. A variable gets a
//! set of them as its code, and is undefined when all of those are off. No code holds another.

use hashbrown::HashMap;
use itertools::Itertools;
use strictly_base::Limit;
use strictly_core::ir::{
    Expr, ExprId, Function, FunctionId, Primitive, Program, Type, TypeId, VarId, Variable, find_captures,
};

const MOST_SWITCHES: usize = 24;

/// What a variable is while it is on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Values {
    Kept,
    /// ⊤, so that a question stops there.
    Unknown,
}

pub struct Switched {
    pub program: Program,
    codes: HashMap<FunctionId, Vec<VarId>>,
    flat: TypeId,
}

impl Switched {
    pub fn new(program: &Program, bindings: &[FunctionId], values: Values) -> Result<Switched, Limit> {
        let mut program = program.clone();
        let flat = program.types.0.push(Type::Opaque);
        let owned = bindings.iter().filter_map(|&binding| Some((program.functions[binding].parent?, binding)));
        let owned = owned.sorted().collect_vec();
        let mut switched = Switched { program, codes: HashMap::new(), flat };
        for group in owned.chunk_by(|left, right| left.0 == right.0) {
            switched.add_switches(group[0].0, group.iter().map(|&(_, binding)| binding), values);
        }
        find_captures(&mut switched.program).map(|()| switched)
    }

    fn add_switches(&mut self, owner: FunctionId, bindings: impl ExactSizeIterator<Item = FunctionId>, values: Values) {
        let (count, flat) = (bindings.len(), self.flat);
        let new = |_| self.program.variables.push(Variable { type_: flat, owner });
        let switches = (0..count.min(MOST_SWITCHES)).map(new).collect_vec();
        let codes = |size| switches.iter().copied().combinations(size);
        let size = (1..MOST_SWITCHES / 2).find(|&size| codes(size).nth(count - 1).is_some());
        for (binding, code) in bindings.zip(codes(size.unwrap_or(MOST_SWITCHES / 2))) {
            let mut is_on = self.add(Expr::Variable(code[0]));
            for &switch in &code[1..] {
                let read = self.add(Expr::Variable(switch));
                is_on = self.add(Expr::Primitive(Primitive::Choose, [read, is_on].into()));
            }
            let Function { name, mut body, .. } = self.program.functions[binding];
            if values == Values::Unknown {
                // The definition stays for probes, and for what it captures. A choice never gets past ⊤ to it.
                let unknown = self.around(body, Expr::Unknown(name));
                body = self.around(body, Expr::Primitive(Primitive::Choose, [unknown, body].into()));
            }
            self.program.functions[binding].body =
                self.around(body, Expr::Primitive(Primitive::Seq, [is_on, body].into()));
            self.codes.insert(binding, code);
        }
        let Function { name, body, .. } = self.program.functions[owner];
        self.program.functions[owner].body = self.set(&switches, Expr::Unknown(name), body);
    }

    /// `expr` as a function that makes `binding` undefined if its argument is. All else around it is ⊤.
    pub fn probe(&mut self, binding: FunctionId, expr: ExprId) -> FunctionId {
        let (name, result) = (self.program.functions[binding].name, self.program.type_of(expr));
        let parameter = self.program.variables.push(Variable { type_: self.flat, owner: binding });
        // Where all its guards fail, the next clause may return.
        let next_clause = self.around(expr, Expr::Unknown(name));
        let tried = self.around(expr, Expr::Try(expr, next_clause));
        let code = self.codes.get(&binding).cloned().unwrap_or_default();
        let body = self.set(&code, Expr::Variable(parameter), tried);
        let type_ = self.program.types.0.push(Type::Function(self.flat, result));
        // Only a question calls it, and there every variable is ⊤ without being captured.
        let (parameters, captures) = ([parameter].into(), Default::default());
        self.program.functions.push(Function { type_, parameters, captures, body, ..self.program.functions[binding] })
    }

    fn set(&mut self, switches: &[VarId], to: Expr, body: ExprId) -> ExprId {
        let value = self.add(to);
        switches.iter().fold(body, |body, &switch| self.around(body, Expr::Bind(switch, value, body)))
    }

    fn add(&mut self, expr: Expr) -> ExprId {
        self.program.exprs.push((expr, self.flat))
    }

    /// Adds `expr` with the type of `inner`.
    fn around(&mut self, inner: ExprId, expr: Expr) -> ExprId {
        self.program.exprs.push((expr, self.program.type_of(inner)))
    }
}
