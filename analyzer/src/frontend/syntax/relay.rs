//! Parsing a long text on a second thread, while this one lexes and lays it out.
//!
//! It gives up at the first error of any kind, and leaves the whole text to `parse`.

use super::ast::{Item, Module, Remarks};
use super::grammar::Reader;
use super::layout::{Layout, Tokens};
use super::lexer::{Lexer, Reading};
use super::textbook::Rewriter;
use crate::ir::Lexicon;
use crate::support::limits::Limit;
use crate::support::stack_starts_here;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

/// In bytes. A shorter text gains too little from a thread.
const LONG: usize = 1 << 18;
/// In tokens: enough to make sending cheap, and few enough to stay in the cache.
const BATCH: usize = 4096;
const MOST_WAITING: usize = 8;
const STACK: usize = 2 << 20;

/// Top-level declarations, end to end.
struct Batch {
    tokens: Tokens,
    ends: Vec<usize>,
}

impl Batch {
    fn new() -> Batch {
        Batch { tokens: Tokens::with_capacity(BATCH + BATCH / 4), ends: Vec::new() }
    }
}

/// None if `text` is short, or has an error, or no thread can be had.
pub fn relayed(text: &str, reading: Reading, lexicon: &mut Lexicon) -> Option<Module> {
    if text.len() < LONG || reading.is_textbook {
        return None;
    }
    let (sender, receiver) = sync_channel(MOST_WAITING);
    let reader = Reader::new(reading.language, text.len());
    thread::scope(|scope| {
        let parser = thread::Builder::new().stack_size(STACK).spawn_scoped(scope, || parse(reader, receiver)).ok()?;
        let remarks = lex(text, reading, lexicon, sender);
        let (reader, items) = parser.join().ok()??;
        Some(Module { tree: reader.finish(remarks?), items, problems: Vec::new() })
    })
}

fn lex(text: &str, reading: Reading, lexicon: &mut Lexicon, sender: SyncSender<Batch>) -> Option<Remarks> {
    let (mut lexer, mut layout) = (Lexer::new(text, reading, None, lexicon), Layout::for_module(text.len()));
    let (mut remarks, mut batch) = (Remarks::default(), Batch::new());
    loop {
        let goes_on = layout.advance(&mut lexer, 1).is_some();
        if !lexer.problems.is_empty() || lexer.unclosed.is_some() {
            return None;
        }
        if !goes_on {
            layout.finish();
        }
        let mut rewriter =
            Rewriter { text, lexicon: lexer.lexicon, own: None, remarks: &mut remarks, is_phrase: false };
        for declaration in &mut layout.items {
            rewriter.rewrite(&mut declaration.tokens).ok()?;
            Limit::DeclarationSize.check(declaration.tokens.len()).ok()?;
            batch.tokens.extend_from_slice(&declaration.tokens);
            batch.ends.push(batch.tokens.len());
        }
        layout.forget_items();
        if !goes_on {
            return sender.send(batch).ok().map(|()| remarks);
        }
        if batch.tokens.len() >= BATCH {
            sender.send(std::mem::replace(&mut batch, Batch::new())).ok()?;
        }
    }
}

fn parse(mut reader: Reader, batches: Receiver<Batch>) -> Option<(Reader, Vec<Item>)> {
    stack_starts_here();
    let mut items = Vec::new();
    for Batch { tokens, ends } in batches {
        let mut start = 0;
        for end in ends {
            items.push(reader.item(&tokens[start..end]).ok()?);
            start = end;
        }
        Limit::ProgramSize.check(reader.size()).ok()?;
    }
    Some((reader, items))
}
