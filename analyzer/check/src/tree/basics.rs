//! The parts of the base module that syntax refers to.

use super::{
    Constructor, ConstructorId, Data, DefId, Entity, Field, Integers, Kind, Names, Scheme, Term, Tree, TyCon, TyConId,
    Unit,
};
use std::sync::Arc;
use strictly_base::{Few, Symbol};
use strictly_syntax::ast::{Associativity, Fixity, Space};

#[derive(Clone, Default)]
pub struct Basics {
    pub names: Arc<Names>,
    // These are needed too often to be found by name.
    pub bool: Term,
    pub character: Term,
    pub text: Term,
    pub eq: TyConId,
    pub num: TyConId,
    pub fractional: TyConId,
    pub otherwise: DefId,
    pub hide: DefId,
    pub type_tag: DefId,
    pub yes: ConstructorId,
}

impl Tree<'_> {
    /// Starts the base module with the types that have syntax of their own, in the order of their ids.
    pub fn declare_basics(&mut self) {
        self.tycons.own.push(TyCon { name: Symbol::new("->"), kind: Kind::Arrow });
        let list = self.data_type("[]", 1, false);
        let element = self.parameter_terms(list)[0];
        let whole = self.terms.con(list, &[element]);
        self.plain_constructor(list, "[]", &[]);
        self.plain_constructor(list, ":", &[element, whole]);
        self.constructors[ConstructorId::CONS].fixity = Fixity { associativity: Associativity::Right, precedence: 5 };
        self.tycons.own.push(TyCon { name: Symbol::new("~"), kind: Kind::Equality });
        (0..=TyConId::WIDEST_TUPLE).for_each(|width| _ = self.declare_tuple(width));
    }

    /// Fills in `basics` from the names that the base module declares.
    pub fn find_basics(&mut self, names: Arc<Names>) {
        self.basics.names = names.clone();
        let [bool, character] = ["Bool", "Char"].map(|name| self.base_type(name));
        let [eq, num, fractional] = ["Eq", "Num", "Fractional"].map(|name| self.base_tycon(name));
        let [otherwise, hide, type_tag] = ["otherwise", "primHide", "primTypeTag"].map(|name| self.base_def(name));
        let (text, yes) = (self.terms.con(TyConId::LIST, &[character]), self.base_constructor("True"));
        self.basics = Basics { names, bool, character, text, eq, num, fractional, otherwise, hide, type_tag, yes };
    }

    fn data_type(&mut self, name: &str, arity: usize, is_tuple: bool) -> TyConId {
        let parameters = (0..arity).map(|_| self.terms.rigid_variable(Symbol::new("a"))).collect();
        let data = Data { parameters: self.terms.keep(parameters), is_tuple, ..Data::default() };
        self.tycons.own.push(TyCon { name: Symbol::new(name), kind: Kind::Data(data) })
    }

    fn plain_constructor(&mut self, data: TyConId, name: &str, fields: &[Term]) {
        let (variables, arguments) = (self.parameters(data), self.parameter_terms(data));
        let result = self.terms.con(data, &arguments);
        let scheme = Scheme { variables, context: Few::default(), term: self.terms.function(fields, result) };
        let fields = fields.iter().map(|&term| Field::new(self.terms.keep(term))).collect();
        let (name, scheme) = (Symbol::new(name), Some(self.terms.keep(scheme)));
        self.add_constructor(Constructor { name, data, fields, scheme, ..Constructor::default() });
    }

    fn declare_tuple(&mut self, width: usize) -> TyConId {
        let name = format!("({})", ",".repeat(width.saturating_sub(1)));
        let tuple = self.data_type(&name, width, true);
        let fields = self.parameter_terms(tuple);
        self.plain_constructor(tuple, &name, &fields);
        tuple
    }

    pub fn tuple(&mut self, width: usize) -> TyConId {
        TyConId::tuple(width).or_else(|| self.tuples.get(&width).copied()).unwrap_or_else(|| {
            let tuple = self.declare_tuple(width);
            *self.tuples.entry(width).or_insert(tuple)
        })
    }

    pub fn tuple_constructor(&mut self, width: usize) -> ConstructorId {
        let tuple = self.tuple(width);
        self.data(tuple).constructors[0]
    }

    pub fn in_base(&self, space: Space, name: &str) -> Option<Entity> {
        self.basics.names.get(&(space, Symbol::new(name))).copied()
    }

    /// A function of the base module, which syntax refers to whatever is in scope.
    pub fn base_def(&self, name: &str) -> DefId {
        let Some(Entity::Def(def)) = self.in_base(Space::Values, name) else { unreachable!("the library has {name}") };
        def
    }

    pub fn base_constructor(&self, name: &str) -> ConstructorId {
        let Some(Entity::Constructor(found)) = self.in_base(Space::Values, name) else {
            unreachable!("the library has {name}")
        };
        found
    }

    pub fn base_tycon(&self, name: &str) -> TyConId {
        let Some(Entity::Type(found)) = self.in_base(Space::Types, name) else {
            unreachable!("the library has {name}")
        };
        found
    }

    pub fn base_type(&mut self, name: &str) -> Term {
        self.terms.con(self.base_tycon(name), &[])
    }

    pub fn unified_integers(&self) -> Integers {
        Integers::Unified { int: self.base_tycon("Int"), integer: self.base_tycon("Integer") }
    }

    /// The classes that `Num` is taken to imply, as it did in Haskell 98. A program's own Prelude may need `Ord` too.
    pub fn implied_by_num(&self, unit: &Unit) -> Vec<TyConId> {
        let is_prelude = unit.dialect.is_relaxed() && unit.name.text() == "Prelude";
        ["Eq", "Show"].into_iter().chain(is_prelude.then_some("Ord")).map(|name| self.base_tycon(name)).collect()
    }
}
