//! End-to-end, differential and property tests, in one binary so that they link once.

mod command;

mod properties;
