//! The lattices of strictness analysis, built from types, and the lattice of sets that the liveness analyses share.

mod cast;
mod count;
mod frontier;
mod hasse;
mod layout;
mod listing;
mod notation;
mod points;
mod powerset;
mod reading;
mod shape;
mod shape_listing;
mod space;
mod split;

pub use count::{Size, Sizes};
pub use frontier::Frontier;
pub use hasse::{Diagram, MOST_DRAWN, Mark, Node, argument_hasse, hasse};
pub use layout::{Layout, Storage};
pub use listing::{Listing, Listings, MOST_POINTS, TooLarge, tuples};
pub use points::{Point, Points, Tuple, repeated};
pub use powerset::Powerset;
pub use reading::Misfit;
pub use shape::{Kept, Parts, Shape};
pub use space::{Data, Lattices, Space};
