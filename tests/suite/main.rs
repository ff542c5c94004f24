//! End-to-end, differential and property tests, in one binary so that they link once.

mod command;

mod annotating;
mod cases;
mod commands;
mod errors;
mod files;
mod limits;
mod properties;
mod running;
mod traps;
mod verifying;
