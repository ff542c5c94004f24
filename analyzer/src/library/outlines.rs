//! The outline of each built-in module, as the build script cuts it.

use super::chunk::Chunk::{self, *};
use super::chunk::InstanceChunk::{self, *};
use super::chunk::Subject::*;

/// Lists a module's instances of one class.
pub type Instances = fn() -> Vec<InstanceChunk>;

#[derive(Default)]
pub struct Outline {
    /// The header, imports, fixities and types, which are parsed at once.
    pub skeleton: &'static str,
    /// The variables and operators of the export list, with spaces between. The header has the rest.
    pub exported: &'static str,
    pub chunks: Vec<Chunk>,
    /// By class.
    pub instances: Vec<(&'static str, Instances)>,
}

include!(concat!(env!("OUT_DIR"), "/outlines.rs"));
