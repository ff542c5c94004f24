//! End-to-end, differential and property tests, in one binary so that they link once.

mod command;
mod folder;

mod actions;
mod annotating;
mod cases;
mod commands;
mod errors;
mod explaining;
mod files;
mod folders;
mod haskell;
mod hiding;
mod inside;
mod language;
mod leaks;
mod libraries;
mod limits;
mod live;
mod locals;
mod modules;
mod notation;
mod points;
mod preprocessor;
mod projects;
mod properties;
mod readme;
mod refereed;
mod refined;
mod rewriting;
mod running;
mod snapshots;
mod traps;
mod values;
mod verifying;
