//! A flow chart as a list of instructions, with its names resolved.

use super::grammar::{Expression, Statement, StatementId, Tree};
use super::lexer::Token;
use cranelift_entity::{EntityRef, PrimaryMap};
use strictly_base::{OrderedMap, OrderedSet, Problem, Span, clipped, deep, id};

id! {
    /// An instruction, or the end of the chart.
    Place,
    Variable,
}

const OUTPUT: &str = "x0";

/// Control goes on to the next instruction unless it jumps.
pub enum Instruction {
    Assign { target: Variable, reads: Box<[Variable]>, line: usize },
    Branch { reads: Box<[Variable]>, otherwise: Place },
    Jump(Place),
}

#[derive(Default)]
pub struct Chart<'s> {
    pub instructions: PrimaryMap<Place, Instruction>,
    /// In source order, which is also the order of their places.
    pub labels: OrderedMap<&'s str, Place>,
    variables: OrderedSet<&'s str>,
    /// The variable that is read at the end.
    pub output: Variable,
}

impl<'s> Chart<'s> {
    pub(super) fn new(text: &'s str, tree: &Tree) -> (Chart<'s>, Vec<Problem>) {
        let (chart, jumps, warnings) = Default::default();
        let mut flattener = Flattener { text, tree, chart, jumps, warnings, line: 1, counted: 0 };
        tree.program.into_iter().for_each(|program| flattener.statement(program));
        flattener.finish()
    }

    pub fn end(&self) -> Place {
        self.instructions.next_key()
    }

    pub fn variable_count(&self) -> usize {
        self.variables.len()
    }

    pub fn name(&self, variable: Variable) -> &'s str {
        self.variables[variable.index()]
    }

    fn variable(&mut self, name: &'s str) -> Variable {
        Variable::new(self.variables.insert_full(name).0)
    }
}

struct Flattener<'s, 't> {
    text: &'s str,
    tree: &'t Tree<'t>,
    chart: Chart<'s>,
    /// Each `goto` with its label, which may not have been seen yet.
    jumps: Vec<(Place, Span)>,
    warnings: Vec<Problem>,
    /// The line of the offset `counted`.
    line: usize,
    counted: usize,
}

impl<'s> Flattener<'s, '_> {
    /// The line of a name that comes after all that were asked about before.
    fn line_of(&mut self, name: Span) -> usize {
        let passed = &self.text[std::mem::replace(&mut self.counted, name.start())..name.start()];
        self.line += passed.matches(['\n', '\r']).count() - passed.matches("\r\n").count();
        self.line
    }

    fn reads(&mut self, expression: Expression) -> Box<[Variable]> {
        let names = expression.iter().filter(|(token, _)| *token == Token::Name);
        names.map(|(_, span)| self.chart.variable(&self.text[span.range()])).collect()
    }

    /// Holds a place for an instruction whose target is not known yet.
    fn reserve(&mut self) -> Place {
        self.chart.instructions.push(Instruction::Jump(Place::default()))
    }

    fn warn(&mut self, label: Span, message: &str) {
        let name = clipped(&self.text[label.range()], 60);
        self.warnings.push(Problem::warning(label, format!("the label `{name}` {message}")));
    }

    fn statement(&mut self, statement: StatementId) {
        deep(|| match &self.tree.statements[statement] {
            Statement::Assign(name, value) => {
                let target = self.chart.variable(&self.text[name.range()]);
                let assignment = Instruction::Assign { target, reads: self.reads(value), line: self.line_of(*name) };
                self.chart.instructions.push(assignment);
            }
            Statement::Goto(label) => {
                let jump = self.reserve();
                self.jumps.push((jump, *label));
            }
            Statement::If(test, yes, no) => {
                let (branch, reads) = (self.reserve(), self.reads(test));
                self.statement(*yes);
                let skip = self.reserve();
                self.chart.instructions[branch] = Instruction::Branch { reads, otherwise: self.chart.end() };
                self.statement(*no);
                self.chart.instructions[skip] = Instruction::Jump(self.chart.end());
            }
            Statement::Labelled(labels, inner) => {
                for &label in labels {
                    let (name, here) = (&self.text[label.range()], self.chart.end());
                    if self.chart.labels.contains_key(name) {
                        self.warn(label, "is repeated; a jump goes to the first");
                    }
                    self.chart.labels.entry(name).or_insert(here);
                }
                self.statement(*inner);
            }
            Statement::Sequence(statements) => statements.iter().for_each(|&one| self.statement(one)),
        })
    }

    fn finish(mut self) -> (Chart<'s>, Vec<Problem>) {
        for (jump, label) in std::mem::take(&mut self.jumps) {
            let target = self.chart.labels.get(&self.text[label.range()]).copied();
            if target.is_none() {
                self.warn(label, "is unknown; the jump goes to the end");
            }
            self.chart.instructions[jump] = Instruction::Jump(target.unwrap_or(self.chart.end()));
        }
        // `X0` or `x₀` would otherwise pass for the output without a word.
        if !self.chart.variables.contains(OUTPUT) {
            let message = match self.tree.program {
                Some(_) => format!("the chart never mentions its output, `{OUTPUT}`"),
                None => "the file has no statements".into(),
            };
            self.warnings.push(Problem { is_error: false, ..Problem::whole(message) });
        }
        self.chart.output = self.chart.variable(OUTPUT);
        (self.chart, self.warnings)
    }
}
