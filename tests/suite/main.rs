//! End-to-end, differential and property tests, in one binary so that they link once.

mod command;

mod annotating;
mod cases;
mod commands;
mod errors;
mod files;
mod limits;
mod live;
mod properties;
mod readme;
mod running;
mod traps;
mod values;
mod verifying;
