//! Room on the stack for recursion over input.

use std::cell::Cell;

/// How much of a stack that `stack_starts_here` vouches for is used without looking.
const TRUSTED: usize = 128 << 10;

thread_local! {
    static TOP: Cell<usize> = const { Cell::new(0) };
}

#[inline(always)]
fn position() -> usize {
    std::ptr::from_ref(&Cell::new(0u8)).addr()
}

/// Says that the caller is near the start of a stack of ordinary size. Finding the end of a main thread's reads a file
/// of the system's, and takes longer than parsing a page.
pub fn stack_starts_here() {
    TOP.set(position());
}

/// Runs `work` with room on the stack. Every recursion over input goes through here.
#[inline(always)]
pub fn deep<R>(work: impl FnOnce() -> R) -> R {
    if TOP.get().wrapping_sub(position()) < TRUSTED || has_room() { work() } else { grown(work) }
}

#[inline(never)]
fn has_room() -> bool {
    stacker::remaining_stack().is_some_and(|left| left >= 128 << 10)
}

#[cold]
fn grown<R>(work: impl FnOnce() -> R) -> R {
    stacker::grow(16 << 20, work)
}
