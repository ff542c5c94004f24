//! Performing `IO` actions.

use super::heap::{Cell, Ref};
use super::host::{Direction, Stream};
use super::machine::{Frame, Halt, Machine};
use crate::ir::{Effect, Tag};
use num_traits::ToPrimitive;
use smallvec::SmallVec;

/// GHC writes a string in blocks of this many characters, so a failure loses the part of it that was not yet written.
const BLOCK: usize = 2047;

/// What waits for an action to end. Each has a function in `Machine::held`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Waiting {
    Result,
    Failure,
}

/// Places among the constructors of the library's `SomeException`.
const FAILURE: u32 = 0;
const EXIT: u32 = 1;

/// What has come of an action.
enum Step {
    /// It goes on as this one, to which these arguments are still to be applied.
    Next(Ref, Option<Ref>),
    Done(Ref),
    /// An exception, and its message.
    Thrown(Ref, Ref),
}

impl Machine<'_> {
    pub fn perform(&mut self, action: Ref) -> Result<(), Halt> {
        let (mut waiting, mut step) = (Vec::new(), Step::Next(action, None));
        loop {
            let (wanted, value) = match step {
                Step::Next(action, argument) => {
                    step = self.step(action, argument, &mut waiting).or_else(|halt| self.caught(halt, &waiting))?;
                    continue;
                }
                Step::Done(value) => (Waiting::Result, value),
                Step::Thrown(exception, message) => {
                    self.message = message;
                    (Waiting::Failure, exception)
                }
            };
            let Some(place) = waiting.iter().rposition(|&other| other == wanted) else {
                return if wanted == Waiting::Result { Ok(()) } else { self.uncaught(value) };
            };
            step = Step::Next(self.held[place], Some(value));
            waiting.truncate(place);
            self.held.truncate(place);
        }
    }

    /// An exception that nothing has caught ends the run, and an exit code with its status.
    fn uncaught(&mut self, exception: Ref) -> Result<(), Halt> {
        let exception = self.force(exception)?;
        let Cell::Constructed(tag, fields) = self.heap.cells[exception] else { return Err(Halt::ill_typed()) };
        let Some(status) = self.heap.values(fields).next().filter(|_| tag.as_u32() == EXIT) else {
            return Err(Halt::Raised);
        };
        let status = self.force(status)?;
        Err(Halt::Exited(self.heap.cells[status].number().to_i64().unwrap_or(1)))
    }

    /// The exception for a failed evaluation, if some handler may want it. The thunks under way fail from now on.
    fn caught(&mut self, halt: Halt, waiting: &[Waiting]) -> Result<Step, Halt> {
        let message = match halt {
            _ if !waiting.contains(&Waiting::Failure) => return Err(halt),
            Halt::Raised => self.message,
            Halt::Failed(text) => self.heap.string(text.chars(), None),
            Halt::Loop => self.heap.string("<<loop>>".chars(), None),
            _ => return Err(halt),
        };
        for frame in self.stack.drain(..) {
            if let Frame::Update(cell) = frame {
                self.heap.cells[cell] = Cell::Failed(message);
            }
        }
        self.held.truncate(waiting.len());
        self.unwritten.clear();
        Ok(Step::Thrown(self.heap.construct(Tag::from_u32(FAILURE), &[message]), message))
    }

    fn step(&mut self, action: Ref, argument: Option<Ref>, waiting: &mut Vec<Waiting>) -> Result<Step, Halt> {
        self.burn(1)?;
        let action = self.force_applied(action, argument)?;
        let Cell::Action(effect, chain) = self.heap.cells[action] else { return Err(Halt::ill_typed()) };
        let operands: SmallVec<[Ref; 2]> = self.heap.values(chain).collect();
        Ok(Step::Done(match effect {
            Effect::Return => operands[0],
            Effect::Bind | Effect::Catch => {
                waiting.push(if effect == Effect::Bind { Waiting::Result } else { Waiting::Failure });
                self.held.push(operands[1]);
                return Ok(Step::Next(operands[0], None));
            }
            Effect::Throw => return Ok(Step::Thrown(operands[0], operands[1])),

            Effect::Refuse => {
                let name = self.text(operands[0])?;
                return Err(Halt::Refused(format!("`{name}` would change a file, which a run never does")));
            }
            Effect::Output => self.write(Stream::Output, operands[0])?,
            Effect::ErrorOutput => self.write(Stream::Errors, operands[0])?,
            Effect::Input => {
                if self.input == Ref::END {
                    let unread = self.heap.add(Cell::Input);
                    self.input = self.heap.add(Cell::Reference(unread));
                }
                self.input
            }
            Effect::BinaryInput | Effect::BinaryOutput => {
                let flag = self.force(operands[0])?;
                let is_binary = matches!(self.heap.cells[flag], Cell::Constructed(tag, _) if tag.as_u32() == 1);
                let direction = if effect == Effect::BinaryInput { Direction::In } else { Direction::Out };
                self.host.set_binary(direction, is_binary);
                self.heap.construct(Tag::from_u32(0), &[])
            }
            Effect::ReadFile => {
                let path = self.text(operands[0])?;
                let contents = self.host.read_file(&path);
                self.strings(contents.as_slice())?
            }
            Effect::Arguments => self.strings(&Vec::from(self.host.arguments()))?,
            Effect::NewReference => self.heap.add(Cell::Reference(operands[0])),
            Effect::ReadReference | Effect::WriteReference => self.access(&operands)?,
        }))
    }

    /// Reads a reference, or writes it if there is a second operand.
    fn access(&mut self, operands: &[Ref]) -> Result<Ref, Halt> {
        self.held.extend(operands.get(1));
        let reference = self.force(operands[0])?;
        let new = operands.get(1).and_then(|_| self.held.pop());
        let Cell::Reference(content) = &mut self.heap.cells[reference] else { return Err(Halt::ill_typed()) };
        let Some(new) = new else { return Ok(*content) };
        *content = new;
        Ok(self.heap.construct(Tag::from_u32(0), &[]))
    }

    fn strings(&mut self, texts: &[String]) -> Result<Ref, Halt> {
        let mut list = self.heap.construct(Tag::from_u32(0), &[]);
        for text in texts.iter().rev() {
            self.make_room(text.len())?;
            let head = self.heap.string(text.chars(), None);
            list = self.heap.construct(Tag::from_u32(1), &[head, list]);
        }
        Ok(list)
    }

    fn text(&mut self, string: Ref) -> Result<String, Halt> {
        let mut text = String::new();
        self.read_string(string, &mut text).map(|()| text)
    }

    fn write(&mut self, stream: Stream, string: Ref) -> Result<Ref, Halt> {
        let mut count = 0;
        self.each_character(string, |this, character| {
            this.unwritten.push(character);
            count += 1;
            let is_due = count % BLOCK == 0 || character == '\n' && this.host.is_interactive();
            if is_due { this.flush(stream) } else { Ok(()) }
        })?;
        self.flush(stream).map(|()| self.heap.construct(Tag::from_u32(0), &[]))
    }

    fn flush(&mut self, stream: Stream) -> Result<(), Halt> {
        if self.host.write(stream, &std::mem::take(&mut self.unwritten)) { Ok(()) } else { Err(Halt::Exited(0)) }
    }

    /// The next part of standard input, and then the unread rest. A prompt is written first.
    pub fn read_input(&mut self) -> Result<Ref, Halt> {
        if self.host.is_interactive() {
            self.flush(Stream::Output)?;
        }
        let text = self.host.read();
        self.make_room(text.len())?;
        let rest = (!text.is_empty()).then(|| self.heap.add(Cell::Input));
        Ok(self.heap.string(text.chars(), rest))
    }
}
