//! H does not decouple, for a reason that needs no finite orbit.

mod good_reduction;
pub mod isolated_loop;
pub mod no_decoupling_by_grading;
pub mod no_decoupling_by_isolated_loop;
pub mod no_decoupling_by_rectangle;
pub mod no_decoupling_by_reduction;
