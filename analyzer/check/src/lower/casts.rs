//! Joining an expression to a place of another type. The value stays the same.

use super::calls::Argument;
use super::lowering::{Lowered, Lowering};
use strictly_base::deep;
use strictly_core::ir::{Expr, ExprId, Number, Primitive, TypeId};

impl Lowering<'_> {
    /// `expr`, which cannot fall through, at the type `wanted`.
    pub fn fit(&mut self, expr: ExprId, wanted: TypeId) -> Lowered {
        let own = self.program.type_of(expr);
        if own == wanted {
            return Ok(expr);
        }
        // An `Integer` of a relaxed module wraps where Haskell takes it for an `Int`.
        if [own, wanted].map(|type_| self.program.types.number(type_)) == [Some(Number::Integer), Some(Number::INT)] {
            return self.add(Expr::Primitive(Primitive::Convert, [expr].into()), wanted);
        }
        let shared = self.program.types.parameters(own).zip(self.program.types.parameters(wanted)).count();
        if shared == 0 {
            return self.add(Expr::Primitive(Primitive::Cast, [expr].into()), wanted);
        }
        // Casting the arguments and the result keeps what the function needs. The `seq` keeps it undefined if it is.
        self.named(expr, |this, function| {
            let parameters = this.parameters(wanted, shared);
            let arguments =
                parameters.iter().map(|&one| this.read(one).map(Argument::Lowered)).collect::<Lowered<Vec<_>>>()?;
            let (head, result) = (this.read(function)?, this.program.types.after(wanted, shared));
            let body = deep(|| this.apply(head, &arguments, result).and_then(|call| this.fit(call, result)))?;
            let (forced, lambda) = (this.read(function)?, this.add(Expr::Lambda(parameters, body), wanted)?);
            this.seq(forced, lambda)
        })
    }
}
