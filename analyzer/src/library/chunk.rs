//! The parts of a built-in module. The build script shares this file, and writes them out in their `Debug` form.

/// A declaration that is parsed when it is first needed.
#[derive(Debug)]
pub enum Chunk {
    Function {
        name: &'static str,
        text: &'static str,
    },
    Class {
        name: &'static str,
        /// Their names, with spaces between.
        methods: &'static str,
        text: &'static str,
    },
}

/// An instance that is parsed when it is first looked for.
#[derive(Debug)]
pub enum InstanceChunk {
    Written {
        subject: Subject,
        text: &'static str,
    },
    /// By a type's `deriving` clause, which is given without that word.
    Derived {
        data: &'static str,
        clause: &'static str,
    },
}

/// The constructor of an instance's last type.
#[derive(Clone, Copy, Debug)]
pub enum Subject {
    Named(&'static str),
    List,
    Arrow,
    Tuple(usize),
}
