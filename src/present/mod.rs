//! Results in the forms that leave the library: `text` for people, `export` for other systems,
//! `picture` for drawings, and `value` for the numbers and fractions that programs get.
//!
//! It decides nothing. It may use `parameters`, and the wings before that in `lib.rs`.

pub mod export;
pub mod picture;
pub mod text;
pub mod value;

pub use picture::PictureFormat;
pub use text::formula::Alphabet;
pub use text::page::Page;
pub use text::style::Style;
pub use value::count::WalkCount;
pub use value::function::RationalFunction;
pub use value::number::Number;
pub use value::polynomial::LaurentPolynomial;
