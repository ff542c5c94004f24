//! Points of lattices as `query` prints them, such as `0∈` and `{1 ↦ 1}`. Each becomes a term with that value.

use super::{Own, Rewriter, is_joined, mark_at};
use crate::frontend::syntax::layout::Tokens;
use crate::frontend::syntax::token::{Mark, Token};
use crate::text::{Problem, Span};

/// Printed points nest less than this. Each opening bracket is tried as one, so it also bounds that work.
const DEEPEST: usize = 24;

enum Point {
    Bottom,
    /// `1`, the top of a flat lattice.
    One,
    Top,
    Infinite,
    /// A finite list, with its least element.
    Elements(Box<Point>),
    Tuple(Vec<Point>),
    /// The least function with these results at these arguments.
    Steps(Vec<(Vec<Point>, Point)>),
}

/// The term being written for the point at `span`.
struct Writer<'r, 'a> {
    rewriter: &'r mut Rewriter<'a>,
    tokens: &'r mut Tokens,
    span: Span,
    variables: usize,
}

impl Rewriter<'_> {
    pub(super) fn points(&mut self, tokens: &mut Tokens, own: &Own) -> Written {
        let is_sign =
            |sign| !own.defines(sign, self.lexicon) && tokens.iter().any(|&(token, _)| self.word(token) == sign);
        let (has_lists, has_steps) = (is_sign("∈"), is_sign("↦"));
        if !has_lists && !has_steps {
            return Ok(());
        }
        let (mut result, mut place) = (Tokens::new(), 0);
        while place < tokens.len() {
            let mut end = place;
            match self.point(tokens, &mut end, 0) {
                Some(point)
                    if matches!(
                        (&point, has_lists, has_steps),
                        (Point::Elements(_), true, _) | (Point::Steps(_), _, true)
                    ) =>
                {
                    let span = tokens[place].1.to(tokens[end - 1].1);
                    Writer { rewriter: self, tokens: &mut result, span, variables: 0 }.value(&point)?;
                    place = end;
                }
                _ => {
                    result.push(tokens[place]);
                    place += 1;
                }
            }
        }
        *tokens = result;
        Ok(())
    }

    /// Reads a point, and moves `place` past it.
    fn point(&self, tokens: &Tokens, place: &mut usize, mut depth: usize) -> Option<Point> {
        let &(token, span) = tokens.get(*place).filter(|_| depth < DEEPEST)?;
        *place += 1;
        let mut point = match (token, &self.text[span.range()]) {
            (Token::Mark(Mark::OpenParen), _) => {
                let parts = separated(tokens, place, Mark::CloseParen, |place| self.point(tokens, place, depth + 1))?;
                (parts.len() > 1).then_some(Point::Tuple(parts))?
            }
            (Token::Mark(Mark::OpenBrace), _) => {
                Point::Steps(separated(tokens, place, Mark::CloseBrace, |place| self.step(tokens, place, depth + 1))?)
            }
            (_, "0" | "⊥") => Point::Bottom,
            (_, "1") => Point::One,
            (_, "⊤") => Point::Top,
            (_, "∞") => Point::Infinite,
            _ => return None,
        };
        // In `0∈xs` the sign is an operator.
        let is_infix =
            |sign: usize| is_joined(tokens, sign) && !self.is_at(tokens, sign + 1, "∈") && !is_closer(tokens, sign + 1);
        while self.is_at(tokens, *place, "∈") && is_joined(tokens, *place - 1) && !is_infix(*place) && depth < DEEPEST
        {
            (point, *place, depth) = (Point::Elements(Box::new(point)), *place + 1, depth + 1);
        }
        Some(point)
    }

    fn step(&self, tokens: &Tokens, place: &mut usize, depth: usize) -> Option<(Vec<Point>, Point)> {
        let mut arguments = vec![self.point(tokens, place, depth)?];
        while !self.is_at(tokens, *place, "↦") {
            arguments.push(self.point(tokens, place, depth)?);
        }
        *place += 1;
        Some((arguments, self.point(tokens, place, depth)?))
    }
}

fn is_closer(tokens: &Tokens, place: usize) -> bool {
    use Mark::*;
    matches!(mark_at(tokens, place), Some(CloseParen | CloseBracket | CloseBrace | Comma | BlockEnd | NextItem))
}

fn separated<T>(
    tokens: &Tokens,
    place: &mut usize,
    close: Mark,
    part: impl Fn(&mut usize) -> Option<T>,
) -> Option<Vec<T>> {
    let mut parts = Vec::new();
    loop {
        parts.push(part(place)?);
        *place += 1;
        match mark_at(tokens, *place - 1)? {
            Mark::Comma => {}
            mark => return (mark == close).then_some(parts),
        }
    }
}

type Written = Result<(), Problem>;

impl Writer<'_, '_> {
    /// Writes marks, variables that start with `#`, and names of the base module, with spaces between.
    fn put(&mut self, words: &str) {
        for word in words.split_whitespace() {
            let token = match Mark::reserved(word) {
                Some(mark) => Token::Mark(mark),
                None if word.starts_with('#') => Token::Lower(self.rewriter.lexicon.intern(word).into()),
                None => Token::Lower(self.rewriter.base(word)),
            };
            self.tokens.push((token, self.span));
        }
    }

    fn variables(&mut self, count: usize) -> Vec<String> {
        self.variables += count;
        (self.variables - count..self.variables).map(|number| format!("#{number}")).collect()
    }

    fn value(&mut self, point: &Point) -> Written {
        self.put("(");
        match point {
            Point::Bottom => self.put("undefined"),
            Point::One | Point::Top => self.put("primTop"),
            Point::Infinite => self.put("primInfinite"),
            Point::Elements(element) => {
                self.put("[");
                self.value(element)?;
                self.put("]");
            }
            Point::Tuple(parts) => {
                for (place, part) in parts.iter().enumerate() {
                    self.put(if place > 0 { "," } else { "" });
                    self.value(part)?;
                }
            }
            Point::Steps(steps) => {
                let variables = self.variables(steps[0].0.len());
                self.put(&format!("\\ {} ->", variables.join(" ")));
                for (arguments, result) in steps {
                    if arguments.len() != variables.len() {
                        return Err(Problem::error(
                            self.span,
                            "the steps of a function must have equally many arguments",
                        ));
                    }
                    self.put("choose (");
                    for (place, (argument, variable)) in arguments.iter().zip(&variables).enumerate() {
                        let arity = steps.iter().find_map(|(others, _)| match others.get(place)? {
                            Point::Steps(inner) => Some(inner[0].0.len()),
                            _ => None,
                        });
                        self.put("seq");
                        match (argument, arity) {
                            // The greatest function returns even at the least arguments.
                            (Point::Top, Some(arity)) => {
                                self.put(&format!("( {variable} {} )", "undefined ".repeat(arity)))
                            }
                            _ => self.test(argument, variable, &[])?,
                        }
                        self.put("(");
                    }
                    self.value(result)?;
                    self.put(&format!("{} ) (", ") ".repeat(arguments.len())));
                }
                self.put(&format!("undefined {}", ") ".repeat(steps.len())));
            }
        }
        self.put(")");
        Ok(())
    }

    /// Writes a term that is defined just when `variable`, applied to `arguments`, is at least `point`.
    fn test(&mut self, point: &Point, variable: &str, arguments: &[Point]) -> Written {
        self.put("(");
        self.tester(point)?;
        self.put(&format!("( {variable}"));
        arguments.iter().try_for_each(|argument| self.value(argument))?;
        self.put(") )");
        Ok(())
    }

    /// The same, as a function of what is tested.
    fn tester(&mut self, point: &Point) -> Written {
        self.put("(");
        match point {
            Point::Bottom => self.put("\\ _ -> ( )"),
            Point::One | Point::Infinite => self.put("\\ #x -> seq #x ( )"),
            Point::Top => {
                let problem = Problem::error(self.span, "nothing here says which lattice `⊤` is the top of");
                return Err(problem.help("write `1`, `1∈`, or the steps of the function, such as `{0 ↦ 1}`"));
            }
            Point::Elements(element) => {
                self.put("primEvery");
                self.tester(element)?;
            }
            Point::Tuple(parts) => {
                let variables = self.variables(parts.len());
                self.put(&format!("\\ ( {} ) ->", variables.join(" , ")));
                for (part, variable) in parts.iter().zip(&variables) {
                    self.put("seq");
                    self.test(part, variable, &[])?;
                    self.put("(");
                }
                self.put(&") ".repeat(parts.len()));
            }
            Point::Steps(steps) => {
                let function = self.variables(1).concat();
                self.put(&format!("\\ {function} ->"));
                for (arguments, result) in steps {
                    self.put("seq");
                    self.test(result, &function, arguments)?;
                    self.put("(");
                }
                self.put(&") ".repeat(steps.len()));
            }
        }
        self.put(")");
        Ok(())
    }
}
