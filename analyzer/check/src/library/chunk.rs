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
    /// It is applied at once, after the others.
    Fixity {
        leaning: Leaning,
        precedence: u8,
        names: &'static str,
    },
}

/// An associativity. The build script cannot see the syntax tree's.
#[derive(Clone, Copy, Debug)]
pub enum Leaning {
    Left,
    Right,
    Neither,
}

/// The names of an export list, with spaces between. Whole modules stay in the header.
#[derive(Clone, Copy, Debug, Default)]
pub struct ExportList {
    pub values: &'static str,
    pub types: &'static str,
    /// The types and classes that are exported with all their parts.
    pub wholes: &'static str,
}

/// An instance that is parsed when it is first looked for.
#[derive(Debug)]
pub enum InstanceChunk {
    Written {
        subject: Subject,
        text: &'static str,
    },
    /// By a type's `deriving` clause, which is given without that word and its other classes.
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
