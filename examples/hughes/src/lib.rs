//! Hughes's handling of parameters, as Cousot and Cousot (1993) describe it at the end of their section 3.3.

use strictly::{Approximation, Call, Variant};

/// To learn whether a function needs its second parameter, it looks only at the second argument of each call.
struct Hughes;

impl Approximation for Hughes {
    fn rounds_functions(&self) -> bool {
        true
    }

    fn follow(&self, call: &Call) -> Vec<Vec<usize>> {
        let asked = call.caller_low().unwrap_or(call.low());
        // The empty set is the call with every argument at ⊤, which shows a function that never returns.
        asked.iter().map(|&position| vec![position]).chain([vec![]]).collect()
    }
}

pub fn register() -> Variant {
    Variant::register("hughes", Hughes).expect("the name is free")
}
