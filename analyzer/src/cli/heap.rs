//! Asking Linux for huge pages under glibc's heap.
//!
//! A run on a real program lasts milliseconds, and faulting its heap in by small pages takes an eighth of them. This is
//! advice alone: under another allocator, or without huge pages, the heap works as ever.

use std::hint::black_box;

const HUGE_PAGE: usize = 2 << 20;
/// How much of the heap is advised. Memory is taken only as it is touched.
const ADVISED: usize = 4 * HUGE_PAGE;
/// In bytes of source. A shorter program touches too little memory to pay for clearing a huge page.
const WORTHWHILE: usize = 1000;

/// How much source has been read.
#[derive(Default)]
pub struct Heap(usize);

impl Heap {
    /// Prepares for the work on a source of this many bytes.
    pub fn expect(&mut self, length: usize) {
        if (self.0..self.0 + length).contains(&WORTHWHILE) {
            prefer_huge_pages();
        }
        self.0 += length;
    }
}

fn prefer_huge_pages() {
    if !cfg!(all(target_os = "linux", target_env = "gnu")) {
        return;
    }
    // Once glibc has unmapped a block, it serves smaller ones from the heap, and keeps them when they are freed.
    drop(black_box(Vec::<u8>::with_capacity(ADVISED + HUGE_PAGE)));
    let mut block = black_box(Vec::<u8>::with_capacity(ADVISED));
    kevy_madvise::advise_hugepage(block.as_ptr(), ADVISED);
    // The part before the first whole huge page stays taken, so that the heap goes on from there.
    let start = block.as_ptr().addr();
    block.shrink_to(start.next_multiple_of(HUGE_PAGE) - start);
    std::mem::forget(block);
}
