//! The outline of each built-in module, as the build script cuts it.

use super::chunk::Chunk::{self, *};
use super::chunk::ExportList;
use super::chunk::InstanceChunk::{self, *};
use super::chunk::Leaning::*;
use super::chunk::Subject::*;

/// Lists a module's instances of one class.
pub type Instances = fn() -> Vec<InstanceChunk>;

#[derive(Default)]
pub struct Outline {
    /// The header, imports and types, which are parsed at once.
    pub skeleton: &'static str,
    pub exported: ExportList,
    pub chunks: Vec<Chunk>,
    /// By class.
    pub instances: Vec<(&'static str, Instances)>,
}

include!(concat!(env!("OUT_DIR"), "/outlines.rs"));

#[test]
fn a_header_on_the_first_line_is_outlined() {
    let Outline { skeleton, exported, .. } = outline("Prelude").expect("it is built in");
    assert!(exported.values.contains(" map ") && exported.wholes.starts_with("Bool "));
    assert!(skeleton.starts_with("module Prelude () where"), "{skeleton}");
}
